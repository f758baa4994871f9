import { multiplyPolynomials, powMod, translate } from "@buchmann/arith";
import { Control } from "@buchmann/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { polynomialSplitting, primeBlocks, primeNorms, primesBelow, primesBetween, rootsModulo } from "../src/index.ts";
import { countRoots, factorDegrees, PASSED_OVER, packPolynomial, primeLimit } from "../src/kernel.ts";

const control = new Control();
const unreachable = { divides: 1n, degrees: () => expect.unreachable() };
const cyclotomic = (prime) => new Array(prime).fill(1n);
const valueAt = (f, x, p) => f.reduceRight((value, c) => (value * BigInt(x) + c) % BigInt(p), 0n);
const withRoots = (roots) => roots.reduce((f, root) => multiplyPolynomials(f, [-root, 1n]), [1n]);

function order(p, modulus) {
  let f = 1;
  for (let power = p % modulus; power !== 1; f++) power = (power * p) % modulus;
  return f;
}

/** Dedekind's cubic field, in which 2 splits completely and divides the index of every polynomial. */
const dedekind = () => ({
  degree: 3,
  signature: [1, 1],
  discriminant: -503n,
  rootsOfUnity: 2,
  splitting: polynomialSplitting([-8n, -2n, -1n, 1n], { divides: 2n, degrees: () => [1, 1, 1] }),
});

test("roots agree with trying every residue", () => {
  const primes = [...primesBelow(30), 97, 101, 211];
  const coefficient = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(10n ** 30n), 10n ** 30n));
  fc.assert(
    fc.property(fc.array(coefficient, { minLength: 1, maxLength: 9 }), (lower) => {
      const f = [...lower, 1n];
      const roots = primes.map((p) => [...Array(p).keys()].filter((x) => valueAt(f, x, p) === 0n));
      expect(rootsModulo(f, primes)).toEqual(roots);
    }),
    { seed: 1 },
  );
});

test("a product of linear factors gives back its roots, each once", () => {
  const primes = [1009, 65537, 2 ** 26 - 5];
  fc.assert(
    fc.property(fc.array(fc.nat(2 ** 26), { minLength: 2, maxLength: 40, size: "max" }), (roots) => {
      const expected = primes.map((p) => [...new Set(roots.map((root) => root % p))].sort((a, b) => a - b));
      expect(rootsModulo(withRoots([...roots, roots[0]].map(BigInt)), primes)).toEqual(expected);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([3, 5, 13, 29])("p splits by its order modulo %i in the cyclotomic field, up to the limit", (modulus) => {
  const n = modulus - 1;
  const primes = [500, 1e6, 1e8, primeLimit(n)].flatMap((end) => [...primesBetween(end - 500, end)]);
  const expected = primes.map((p) => (p === modulus ? [1] : Array(n / order(p, modulus)).fill(order(p, modulus))));
  const polynomial = packPolynomial(cyclotomic(modulus));
  expect(factorDegrees(polynomial, primes)).toEqual(expected);
  expect([...countRoots(polynomial, primes)]).toEqual(expected.map((type) => (type[0] === 1 ? type.length : 0)));
});

test.each([3, 5, 11])("x^%i − 2 has the roots that Euler's criterion tells, up to the limit", (n) => {
  const primes = [500, 1e8, primeLimit(n)].flatMap((end) => [...primesBetween(end - 480, end)]);
  const isPower = (p) => powMod(2n, BigInt((p - 1) / n), BigInt(p)) === 1n;
  const polynomial = packPolynomial(translate([-2n, ...Array(n - 1).fill(0n), 1n], 123456789n));
  expect([...countRoots(polynomial, primes)]).toEqual(primes.map((p) => (p % n !== 1 ? 1 : isPower(p) ? n : 0)));
});

test("exactly the divisors of the index are passed over", () => {
  const primes = [2, 3, 5, 7, 999999929, 999999937];
  const counts = countRoots(packPolynomial(cyclotomic(5), -(2n ** 70n) * 7n * 999999937n), primes);
  expect(primes.filter((_, i) => counts[i] === PASSED_OVER)).toEqual([2, 7, 999999937]);
});

test("a splitting function refuses what is no prime in its range", () => {
  const splitting = polynomialSplitting(cyclotomic(5), unreachable);
  expect(splitting(19)).toEqual([2, 2]);
  expect(() => splitting(9)).toThrow("9 is not a prime number");
  expect(() => splitting(1000000007)).toThrow("primes below 1000000000");
});

test("norms are listed in order, with the exceptions, however the table grew", async () => {
  expect([...(await primeNorms(dedekind(), 32, control))]).toEqual([2, 2, 2, 5, 17, 19, 25, 27, 29, 31]);
  const [grown, direct] = [dedekind(), await primeNorms(dedekind(), 5000, control)];
  const bounds = [2, 25, 26, 3000, 100.5, 5000];
  const lists = await Promise.all(bounds.map((bound) => primeNorms(grown, bound, control)));
  expect(lists).toEqual(bounds.map((bound) => direct.filter((norm) => norm < bound)));
});

test("a caller's function, synchronous or not, gives the kernel's norms", async () => {
  const field = dedekind();
  const expected = await primeNorms(field, 20000, control);
  for (const splitting of [(p) => field.splitting(p), async (p) => field.splitting(p)]) {
    expect(await primeNorms({ ...field, splitting }, 20000, control)).toEqual(expected);
  }
});

test("blocks cover a long range once, in order", async () => {
  const field = { ...dedekind(), degree: 4, splitting: polynomialSplitting(cyclotomic(5), unreachable) };
  const seen = [];
  for await (const { primes, counts } of primeBlocks(field, 100, 1.5e6, control)) {
    expect(primes.every((p, i) => counts[i] === (p % 5 === 1 ? 4 : 0))).toBe(true);
    for (const p of primes) seen.push(p);
  }
  expect(seen.join()).toBe(primesBetween(100, 1.5e6).join());
});
