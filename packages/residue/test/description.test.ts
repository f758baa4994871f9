import { numberField } from "@buchmann/field";
import { expect, test } from "vitest";
import { haltingOracle, quadraticField, residue, TimeoutError } from "../src/index.ts";
import { loadFields } from "./support.ts";

const rows = await loadFields("classics", "awkward");
const cubic = await numberField("x^3 - 11");
const fifth = await numberField("x^4 + x^3 + x^2 + x + 1");

test("every true field passes the checks as a caller's source, and gives the same result", async () => {
  for (const { K } of rows) {
    const supplied = { ...K, splitting: async (p) => K.splitting(p) };
    expect(await residue(supplied, { cutoff: 300 })).toEqual(await residue(K, { cutoff: 300 }));
  }
});

test("the Kronecker symbol agrees with the polynomial", async () => {
  for (const { K } of rows.filter(({ degree }) => degree === 2)) {
    expect(await residue(quadraticField(K.discriminant), { cutoff: 2000 })).toMatchObject({
      logHR: (await residue(K, { cutoff: 2000 })).logHR,
    });
  }
});

test.each([0n, 1n, 4n, 7n, -16n, 45n, 9n, -4n * 65521n ** 2n])("%s is no fundamental discriminant", (discriminant) => {
  expect(() => quadraticField(discriminant)).toThrow(/fundamental/);
});

test("a square factor past the first test is found once the cutoff passes it", async () => {
  await expect(residue(quadraticField(5n * 65537n ** 2n), { cutoff: 70000 })).rejects.toThrow(/power of 65537/);
});

test.each([
  [cubic, { degree: 2.5 }, /positive integer/],
  [cubic, { signature: [3, 1] }, /r1 \+ 2·r2/],
  [cubic, { discriminant: -3267 }, /bigint/],
  [cubic, { discriminant: 3267n }, /sign/],
  [cubic, { discriminant: -3266n }, /modulo 4/],
  [cubic, { discriminant: -7n }, /Minkowski/],
  [cubic, { rootsOfUnity: 6 }, /real place/],
  [cubic, { splitting: undefined }, /function/],
  [fifth, { rootsOfUnity: 14 }, /no field of degree 4/],
  [quadraticField(-3n), { rootsOfUnity: 2 }, /has 6 roots/],
])("an impossible description is refused (%#)", (field, change, message) => {
  expect(() => haltingOracle({ ...field, ...change })).toThrow(message);
});

test.each([
  [cubic, 7, undefined, /splitting\(7\) must give a non-empty array/],
  [cubic, 7, [1.5, 1.5], /positive integers/],
  [cubic, 7, [2, 2], /more than the degree/],
  [cubic, 7, [1], /does not divide the discriminant/],
  [cubic, 7, [1, 2], /Stickelberger/],
  [cubic, 11, [1, 1, 1], /divides the discriminant/],
  [cubic, 11, [2], /no ramification indices/],
  [cubic, 11, [1, 1], /power of 11/],
  [fifth, 19, [1, 1, 1, 1], /roots of unity/],
])("impossible residue degrees are refused (%#)", async (field, prime, answer, message) => {
  const splitting = (p) => (p === prime ? answer : field.splitting(p));
  await expect(residue({ ...field, splitting }, { cutoff: 100 })).rejects.toThrow(message);
});

test("primes that no field of this discriminant has are noticed", async () => {
  const splitting = (p) => (cubic.splitting(p)[0] === 3 ? [1, 1, 1] : cubic.splitting(p));
  await expect(residue({ ...cubic, splitting }, { cutoff: 1000 })).rejects.toThrow(/contradict/);
});

test("a source that fails can be asked again, and one that never answers times out", async () => {
  let broken = true;
  const splitting = async (p) => (broken && p === 13 ? Promise.reject(new Error("offline")) : cubic.splitting(p));
  const oracle = haltingOracle({ ...cubic, splitting });
  const candidate = { classNumber: 2n, regulator: "5.5872" };
  await expect(oracle.check(candidate)).rejects.toThrow("offline");
  broken = false;
  expect(await oracle.check(candidate)).toEqual(await haltingOracle(cubic).check(candidate));

  const silent = { ...cubic, splitting: () => new Promise(() => {}) };
  await expect(residue(silent, { timeout: 0.02 })).rejects.toThrow(TimeoutError);
});
