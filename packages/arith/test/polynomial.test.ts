import {
  abs,
  dividePolynomials,
  irreducibleFactors,
  isolateRoots,
  isqrt,
  multiplyPolynomials,
  polynomialDiscriminant,
  properFactor,
  refineRoots,
  residuesOf,
} from "@buchmann/arith";
import { expect, test } from "vitest";

const of = (...coefficients) => coefficients.map(BigInt);
const factorOf = (f) => properFactor(f, polynomialDiscriminant(f).discriminant);
// The minimal polynomial of √2 + √3 + √5, which is reducible modulo every prime.
const swinnertonDyer = of(576, 0, -960, 0, 352, 0, -40, 0, 1);

test("discriminants", () => {
  const cases = [
    [of(5, 3), 1n],
    [of(7, 5, 3), -59n],
    [of(-11, 0, 0, 1), -3267n],
    [of(-1, -1, 0, 0, 0, 1), 2869n],
    [of(1, 0, 0, 0, 1), 256n],
  ];
  for (const [f, discriminant] of cases) expect(polynomialDiscriminant(f).discriminant).toBe(discriminant);
  expect(polynomialDiscriminant(of(1, 4, 4))).toEqual({ discriminant: 0n, repeated: of(1, 2) });
});

test.each([2, 3, 1031, 67108859])("factors modulo %i multiply back", (p) => {
  const f = of(-1, ...new Array(34).fill(0), 1);
  const factors = irreducibleFactors(residuesOf(f, p), p);
  expect(residuesOf(factors.map((g) => g.map(BigInt)).reduce(multiplyPolynomials), p)).toEqual(residuesOf(f, p));
  // They match the orbits of multiplication by p on ℤ/35.
  const orbit = (a) =>
    Math.min(...Array.from({ length: 12 }, (_, k) => Number((BigInt(a) * BigInt(p) ** BigInt(k)) % 35n)));
  expect(factors).toHaveLength(new Set(Array.from({ length: 35 }, (_, a) => orbit(a))).size);
});

test("irreducibility where no prime shows it", () => {
  expect(factorOf(swinnertonDyer)).toBeUndefined();
  for (const factor of [of(1, 0, -10, 0, 1), of(1, 0, 0, 0, 81), of(-(10n ** 30n), 7)]) {
    const product = multiplyPolynomials(swinnertonDyer, factor);
    expect(factorOf(product)).toEqual(factor);
    expect(dividePolynomials(product, factor)).toEqual([swinnertonDyer, []]);
  }
});

test.each([0n, 10n ** 400n])("roots that are 2√2 apart are found to one unit, at any size", (middle) => {
  const f = [middle * middle - 2n, -2n * middle, 1n];
  const { bits, points } = refineRoots(f, isolateRoots(f), 9000);
  const root = isqrt(2n << BigInt(2 * bits));
  expect(abs(points[1].re - (middle << BigInt(bits)) - root)).toBeLessThanOrEqual(1n);
  expect(abs(points[0].re - (middle << BigInt(bits)) + root)).toBeLessThanOrEqual(1n);
});

test("a close real pair is told from a close complex pair", () => {
  const a = 10n ** 40n;
  const realRoots = (sign) =>
    isolateRoots([2n * sign, -4n * a * sign, 2n * a * a * sign, ...of(0, 0, 0, 0, 0, 1)]).points.filter(
      (z) => z.im === 0n,
    );
  expect([realRoots(-1n).length, realRoots(1n).length]).toEqual([4, 0]);
});
