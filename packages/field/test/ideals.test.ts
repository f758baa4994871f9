import { abs } from "@buchmann/arith";
import {
  buildField,
  contains,
  equalIdeals,
  fromInteger,
  idealNorm,
  idealOf,
  idealOfPrime,
  idealProduct,
  idealValuation,
  invertIdeal,
  multiplyIdeals,
  norm,
  power,
  primeGenerator,
  primeIdealsUpTo,
  primesAbove,
  reduceIdeal,
  twoElements,
  unitIdeal,
  valuation,
} from "@buchmann/field";
import { Control, Random } from "@buchmann/runtime";
import { describe, expect, test } from "vitest";
import { residueDegrees } from "../src/prime/residue-degrees.ts";

const control = new Control({ workers: 1 });
const whole = (numerator) => ({ numerator, denominator: 1n });
const generatedBy = (K, integer, a) => idealOf(K, [whole(fromInteger(K, BigInt(integer))), whole(a)]);

describe.each([
  "3*x - 2",
  "x^2 + 100000000003",
  "x^2 - 79*36",
  "x^3 - x^2 - 2*x - 8",
  "14*x^5 + x^2 + 5*x - 16",
  "x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576",
  "x^9 - 54",
])("%s", async (text) => {
  const K = await buildField(text, control);
  const random = new Random(K.degree);
  const element = () => K.basis.map((_, i) => BigInt(i === 0 ? 1 + random.below(20) : random.below(9) - 4));

  test("the primes above p multiply to p, and have two generators", () => {
    for (const p of [2, 3, 5, 7, 79, 67108859]) {
      let product = unitIdeal(K);
      for (const P of primesAbove(K, p)) {
        const ideal = idealOfPrime(K, P);
        expect(generatedBy(K, p, primeGenerator(K, P))).toEqual(ideal);
        expect(ideal.rows.every((row) => contains(P, row))).toBe(true);
        expect(valuation(K, P, fromInteger(K, BigInt(p) ** 40n))).toBe(40 * P.e);
        for (let i = 0; i < P.e; i++) product = multiplyIdeals(K, product, ideal);
      }
      expect(product).toEqual(idealOf(K, [whole(fromInteger(K, BigInt(p)))]));
    }
  });

  test("valuations account for the norm, in doubles and beyond", () => {
    for (let round = 0; round < 30; round++) {
      const a = power(K, element(), BigInt(1 + round));
      let rest = norm(K, a);
      for (const p of [2, 3, 5]) {
        const divisor = BigInt(p) ** BigInt(primesAbove(K, p).reduce((sum, P) => sum + P.f * valuation(K, P, a), 0));
        expect([rest % divisor, (rest / divisor) % BigInt(p) === 0n]).toEqual([0n, false]);
        rest /= divisor;
      }
    }
  });

  test("a table of primes is a prefix of a longer one, however it was reached", async () => {
    const fresh = structuredClone(K);
    const short = await primeIdealsUpTo(fresh, 60, control);
    const long = await primeIdealsUpTo(fresh, 4000, control);
    expect(short.every((P, i) => P === long[i])).toBe(true);
    const above = [...new Set(long.map((P) => P.p))].flatMap((p) => primesAbove(K, p));
    expect(above.filter((P) => P.norm <= 4000).sort((P, Q) => P.norm - Q.norm)).toEqual(long);
  });

  test("inverses, reduction and two elements", () => {
    for (let round = 0; round < 10; round++) {
      const a = element();
      const integral = generatedBy(K, norm(K, a) * 30n, power(K, a, 2n));
      expect(generatedBy(K, ...twoElements(K, integral))).toEqual(integral);
      const I = multiplyIdeals(K, integral, idealOf(K, [{ numerator: element(), denominator: 12n }]));
      expect(multiplyIdeals(K, I, invertIdeal(K, I))).toEqual(unitIdeal(K));
      const { ideal, factor } = reduceIdeal(K, I);
      expect(equalIdeals(multiplyIdeals(K, ideal, idealOf(K, [factor])), I)).toBe(true);
      expect(idealNorm(ideal).numerator ** 2n).toBeLessThanOrEqual(2n * abs(K.discriminant));
    }
    expect(() => idealOf(K, [whole(fromInteger(K, 0n))])).toThrow("the ideal is zero");
  });

  test("a product with huge exponents keeps its valuations", () => {
    const exponents = [2n ** 70n + 12345n, -(3n ** 30n), 0n, 1n];
    const powers = [2, 3, 5, 7].map((p, i) => [primesAbove(K, p)[0], exponents[i]]);
    const { ideal, factor } = idealProduct(K, powers);
    expect(idealNorm(ideal).numerator ** 2n).toBeLessThanOrEqual(2n * abs(K.discriminant));
    for (const P of [2, 3, 5, 7, 11, 13].flatMap((p) => primesAbove(K, p))) {
      const total = factor.reduce((sum, [base, e]) => sum + e * BigInt(valuation(K, P, base)), 0n);
      expect(total + BigInt(idealValuation(K, P, ideal))).toBe(powers.find(([Q]) => Q === P)?.[1] ?? 0n);
    }
  });
});

test("2 splits completely in Dedekind's cubic field", async () => {
  const K = await buildField("x^3 - x^2 - 2*x - 8", control);
  expect(primesAbove(K, 2).map((P) => [P.e, P.f])).toEqual([
    [1, 1],
    [1, 1],
    [1, 1],
  ]);
});

test("two elements are found where 2 splits into sixteen primes", async () => {
  // √17 + √−7 + √−15 + √−23
  const K = await buildField(
    "x^16 + 224*x^14 + 24416*x^12 + 622848*x^10 + 49328384*x^8 - 813797376*x^6 + 61647355904*x^4 - 1176166727680*x^2 + 21045339750400",
    control,
  );
  const primes = primesAbove(K, 2);
  expect(primes).toHaveLength(16);
  const I = [...primes, ...primes.slice(0, 2), primes[0]]
    .map((P) => idealOfPrime(K, P))
    .reduce((a, b) => multiplyIdeals(K, a, b));
  expect(generatedBy(K, ...twoElements(K, I))).toEqual(I);
});

test("residue degrees above primes past 2²⁶", async () => {
  // The degree in ℚ(ζ₇) is the order of p modulo 7.
  const K = await buildField("x^6 + x^5 + x^4 + x^3 + x^2 + x + 1", control);
  expect([2 ** 31 - 1, 1000000007, 1000000009, 1000000033].map((p) => residueDegrees(K, p))).toEqual([
    [1, 1, 1, 1, 1, 1],
    [2, 2, 2],
    [1, 1, 1, 1, 1, 1],
    [3, 3],
  ]);
  expect(residueDegrees(await buildField("x^3 - 2", control), 1000000007)).toEqual([1, 2]);
});
