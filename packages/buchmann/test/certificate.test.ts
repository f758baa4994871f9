import { readFileSync } from "node:fs";
import { certificate, classGroup, idealClass, loadClassGroup, numberField, verifyCertificate } from "buchmann";
import { describe, expect, test } from "vitest";
import { referenceFields } from "../../../test/reference.ts";

const groupOf = async (polynomial, options = {}) =>
  classGroup(await numberField(polynomial), { workers: 1, ...options });
const written = async (group) => JSON.stringify(await certificate(group));
const fixture = (name) => readFileSync(new URL(`../../../test/fixtures/${name}`, import.meta.url), "utf8");

const CASES = [
  ["the rationals", "x", {}],
  ["a trivial group with twelve roots of unity", "x^4 - x^2 + 1", {}],
  ["a polynomial that is not monic", "6*t^3 - 7/2*t + 25", {}],
  ["a common index divisor", "x^3 - x^2 - 2*x - 8", {}],
  ["a generator that is no prime", "x^2 + 10000049", {}],
  ["a prime that is only tested", "x^2 + 100000000000000000039", {}],
  ["several generators", "x^2 + 3*5*7*11*13*17*19*23*29", {}],
  ["descents", "x^3 + 1234*x - 56789", { factorBase: { size: 12 } }],
  ["a base of chosen primes", "x^3 + 123*x - 567", { factorBase: { primes: [3, 5, 7, 11, 13, 101] } }],
  ["large primes", "x^4 + 311*x^2 - 17*x + 999", { search: { largePrimes: true } }],
  ["a sieved imaginary field", "x^2 + 10^29 + 319", { search: { source: "sieve" } }],
  ["a sieved real field", "x^2 - 10^29 - 319", { search: { source: "sieve" } }],
  ["a regulator of 300 digits", "x^3 - 3*x^2 - 40*x + 1", { digits: 300 }],
  ["a regulator of one digit", "x^2 - 94", { digits: 1 }],
  ...["minkowski", "bach", "bdf", "steps"].map((criterion) => [criterion, "x^3 - 211", { factorBase: { criterion } }]),
];

describe("a certificate verifies", () => {
  test("for the reference fields", { timeout: 120_000 }, async () => {
    const rows = referenceFields("classics", "awkward", "small").filter((_, i) => i % 3 === 0);
    for (const { polynomial, classGroup } of rows) {
      const verdict = await verifyCertificate(await written(await groupOf(polynomial)));
      expect(verdict, polynomial).toMatchObject({ valid: true, classGroup });
    }
  });

  test.each(CASES)("and loads, with %s", { timeout: 60_000 }, async (_, polynomial, options) => {
    const group = await groupOf(polynomial, options);
    const text = await written(group);
    const { regulator, assumes } = group;
    expect(await verifyCertificate(text)).toEqual({
      ...{ valid: true, polynomial: group.field.polynomial },
      ...{ classGroup: group.invariants.map(String), regulator, assumes },
    });

    const loaded = await loadClassGroup(text);
    for (const key of ["invariants", "generators", "regulator", "units", "torsionGenerator", "assumes"]) {
      expect(loaded[key], key).toEqual(group[key]);
    }
    expect(loaded.statistics.candidates).toBe(0);
    expect(await written(loaded)).toBe(text);
    for (const { generators } of [2, 3, 1009].flatMap((p) => group.field.primesAbove(p))) {
      expect((await idealClass(loaded, generators)).exponents).toEqual((await idealClass(group, generators)).exponents);
    }
    expect(await (await idealClass(loaded, "7")).generator()).not.toBeNull();
  });

  test("that was stored in version 1", async () => {
    const text = fixture("certificate-v1.json");
    const verdict = await verifyCertificate(text);
    expect(verdict).toMatchObject({
      valid: true,
      polynomial: "3*x^3 - 1209*x + 700001",
      classGroup: ["12", "6"],
      assumes: ["GRH"],
    });
    expect((await loadClassGroup(text)).generators).toEqual(JSON.parse(text).generators);
  });

  test("on a basis, and with an order of primes, that are not ours", async () => {
    const document = await certificate(await groupOf("x^3 - 11"));
    const { proof } = document;
    expect(proof.basis).toEqual(["1", "x", "x^2"]);

    proof.basis = ["x^2 + 2*x", "1", "x + 5"];
    const rebase = ([a, b, c]) => [c, a - 5 * b + 10 * c, b - 2 * c];
    const last = proof.baseSize - 1;
    const reverse = (positions) => positions.map((i) => (i > last ? i : last - i)).sort((i, j) => i - j);
    proof.primes = proof.primes.map(([p, name]) => [p, Array.isArray(name) ? rebase(name) : name]);
    proof.primes = [...proof.primes.slice(0, last + 1).reverse(), ...proof.primes.slice(last + 1)];
    proof.elements = proof.elements.map(([coordinates, factors]) => [rebase(coordinates), reverse(factors)]);
    proof.chains = proof.chains.map((chain) =>
      chain.map(([primes, top, bottom]) => [reverse(primes), rebase(top), bottom]),
    );
    expect(await verifyCertificate(document)).toMatchObject({ valid: true, classGroup: ["2"] });
    expect((await idealClass(await loadClassGroup(document), "2, x + 1")).exponents).toEqual([1n]);
  });
});

test("a certificate has hardly more relations than its base has primes", async () => {
  const group = await groupOf("x^2 + 1000000000039", { search: { surplus: 200 } });
  const { proof } = await certificate(group);
  expect(group.statistics.relations).toBeGreaterThan(proof.baseSize + 150);
  expect(proof.relations.length).toBeLessThan(proof.baseSize + 12);
});

test("loading refuses a certificate that is not valid, and verifying obeys its signal", async () => {
  const document = await certificate(await groupOf("x^3 - 11"));
  await expect(loadClassGroup({ ...document, rootsOfUnity: 4 })).rejects.toThrow(/not valid: the field has 2 roots/);
  await expect(verifyCertificate(document, { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
});
