import { Control, InputError, LimitError, Random, TimeoutError } from "@buchmann/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { curveFactor } from "../src/factor/curve.ts";
import { dependencies } from "../src/factor/dependencies.ts";
import { factorInteger, isPrime } from "../src/factor/index.ts";
import { integerRoot } from "../src/factor/perfect-power.ts";
import { sieveFactor } from "../src/factor/siqs.ts";
import { smallPrimes } from "../src/factor/small-primes.ts";

const control = new Control({ workers: 1 });
const mersenne = (p) => 2n ** BigInt(p) - 1n;
const nextPrime = (n) => (isPrime(n) ? n : nextPrime(n + 1n));
const primeOf = (digits, lead = 3n) => nextPrime(lead * 10n ** BigInt(digits - 1));

describe("isPrime", () => {
  test("agrees with a sieve on both sides of the reach of trial division", () => {
    const primes = new Set(smallPrimes(1_100_000));
    const range = (from, length) => Array.from({ length }, (_, i) => from + i);
    for (const numbers of [range(-3, 2000), range(1_040_000, 60_000)]) {
      expect(numbers.filter((n) => isPrime(BigInt(n)))).toEqual(numbers.filter((n) => primes.has(n)));
    }
  });

  test("refuses strong pseudoprimes to base 2, squares among them", () => {
    const pseudoprimes = [1093n ** 2n, 3511n ** 2n, 25326001n, 3825123056546413051n, 318665857834031151167461n];
    expect(pseudoprimes.filter(isPrime)).toEqual([]);
  });

  test("finds the Mersenne primes, among numbers that all pass the test to base 2", () => {
    const exponents = smallPrimes(620).filter((p) => isPrime(mersenne(p)));
    expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);
  });
});

describe("factorInteger", () => {
  test("recovers any product of prime powers", async () => {
    const prime = fc.integer({ min: 2, max: 36 }).chain((bits) => fc.bigInt(2n, 2n ** BigInt(bits)).map(nextPrime));
    const powers = fc.uniqueArray(fc.tuple(prime, fc.integer({ min: 1, max: 3 })), {
      selector: ([p]) => p,
      maxLength: 5,
    });
    const recovers = async (factors) => {
      const n = factors.reduce((product, [p, e]) => product * p ** BigInt(e), -1n);
      expect(await factorInteger(n, control)).toEqual(factors.toSorted(([p], [q]) => Number(p - q)));
    };
    await fc.assert(fc.asyncProperty(powers, recovers), { seed: 1, numRuns: 200 });
  });

  test("splits close small primes, which are all caught at once", async () => {
    const primes = smallPrimes(1500)
      .filter((p) => p > 1024)
      .map(BigInt);
    for (let i = 1; i < primes.length; i++) {
      expect((await factorInteger(primes[i - 1] * primes[i], control)).flat()).toEqual([
        primes[i - 1],
        1,
        primes[i],
        1,
      ]);
    }
    const all = primes.reduce((product, p) => product * p);
    expect(await factorInteger(all, control)).toEqual(primes.map((p) => [p, 1]));
  });

  test("factors the seventh Fermat number", async () => {
    expect((await factorInteger(2n ** 128n + 1n, control)).flat()).toEqual([
      59649589127497217n,
      1,
      5704689200685129054721n,
      1,
    ]);
  });

  test("finds the 16-digit factor of the eighth, which is too long for the sieve", async () => {
    expect((await factorInteger(2n ** 256n + 1n, control))[0]).toEqual([1238926361552897n, 1]);
  });

  test("sees powers of primes that it could not find", async () => {
    expect(await factorInteger(mersenne(127) ** 6n, control)).toEqual([[mersenne(127), 6]]);
  });

  test("uses known primes, and checks them", async () => {
    const [p, q] = [mersenne(521), mersenne(607)];
    expect((await factorInteger(12n * p * q, control, [7n, q, q])).flat()).toEqual([2n, 2, 3n, 1, p, 1, q, 1]);
    await expect(factorInteger(30n, control, [15n])).rejects.toThrow(InputError);
    await expect(factorInteger(30n, control, [1n])).rejects.toThrow("1 was given as a prime");
    await expect(factorInteger(0n, control)).rejects.toThrow(InputError);
  });

  test("names the size of a composite past its limit", async () => {
    const refusal = factorInteger(mersenne(9689) * mersenne(521), control);
    await expect(refusal).rejects.toThrow(LimitError);
    await expect(refusal).rejects.toThrow(/3074 digits.*--primes/);
  });

  test("refuses a cofactor too long to test for primality, but not a long smooth number", async () => {
    await expect(factorInteger(mersenne(19937), control)).rejects.toThrow("over 6001 digits: the limit is 5000");
    expect((await factorInteger(10n ** 6000n, control)).flat()).toEqual([2n, 6000, 5n, 6000]);
  });

  test("stops at the time limit", async () => {
    const hard = mersenne(521) * mersenne(607);
    await expect(factorInteger(hard, new Control({ timeout: 0.05, workers: 1 }))).rejects.toThrow(TimeoutError);
  });
});

test("a curve's outcome at a prime does not depend on the length of the modulus", () => {
  const p = primeOf(9);
  const outcomes = (digits) => {
    const n = p * primeOf(digits);
    return Array.from({ length: 12 }, (_, i) => curveFactor(n, 100, 6 + i));
  };
  const expected = outcomes(21);
  expect(new Set(expected)).toEqual(new Set([p, undefined]));
  for (const digits of [23, 30, 38, 48, 56, 60, 191, 193, 250]) expect(outcomes(digits)).toEqual(expected);
});

test.each([16, 18, 22, 26, 32, 38, 46, 52])(
  "the sieve splits products of two primes of %i digits in all",
  async (digits) => {
    for (const lead of digits < 40 ? [2n, 4n, 5n, 6n, 7n, 8n, 9n] : [7n]) {
      const [p, q] = [primeOf(digits / 2), primeOf(digits / 2, lead)];
      expect([p, q]).toContain(await sieveFactor(p * q, control));
    }
  },
);

test("integerRoot is exact on both sides of a power", () => {
  const exact = (root, k) => [0n, -1n].every((step) => integerRoot(root ** BigInt(k) + step, k) === root + step);
  fc.assert(fc.property(fc.bigInt(2n, 2n ** 200n), fc.integer({ min: 2, max: 40 }), exact), { seed: 1 });
});

test("dependencies sum to zero and are not all empty", () => {
  const vectors = Array.from({ length: 70 }, (_, i) => [i % 50, (i * i) % 47, (7 * i) % 31]);
  const random = new Random(1);
  const chosen = dependencies(vectors, () => random.fraction() * 2 ** 32);
  const sums = new Int32Array(50);
  for (const [i, vector] of vectors.entries()) for (const coordinate of vector) sums[coordinate] ^= chosen[i];
  expect([...sums]).toEqual(Array(50).fill(0));
  expect(chosen.some((word) => word !== 0)).toBe(true);
});
