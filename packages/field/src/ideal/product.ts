import { abs, bitLength } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";
import { fromInteger } from "../element/arithmetic.ts";
import type { Field, Ideal, Integral, PrimeIdeal, Product } from "../types.ts";
import { invertIdeal, multiplyIdeals } from "./arithmetic.ts";
import { idealOfPrime, unitIdeal, volume } from "./ideal.ts";
import { shrinkIdeal } from "./reduce.ts";

/**
 * Writes ∏ Pᵉ = factor·ideal, with an integral ideal of small norm, for exponents of any sign and size. All powers share
 * one chain of squarings, and the running ideal is reduced whenever it has grown.
 */
export function idealProduct(
  K: Field,
  powers: readonly (readonly [PrimeIdeal, bigint])[],
): { ideal: Ideal; factor: Product } {
  const factor: [Integral, bigint][] = [];
  const divide = (base: Integral, exponent: bigint) => {
    if (base.some((c, i) => c !== (i === 0 ? 1n : 0n))) factor.push([base, -exponent]);
  };
  const terms = powers
    .filter(([, exponent]) => exponent !== 0n)
    .map(([P, exponent]) => {
      const prime = idealOfPrime(K, P);
      if (exponent > 0n) return { base: prime, exponent };
      // P⁻¹ is p⁻¹ times an integral ideal.
      divide(fromInteger(K, BigInt(P.p)), -exponent);
      return { base: { rows: invertIdeal(K, prime).rows, denominator: 1n }, exponent: -exponent };
    });
  const roomy = abs(K.discriminant) << 16n;
  let ideal = unitIdeal(K);

  function shrink(bit: bigint): void {
    const shrunk = shrinkIdeal(K, ideal);
    if (volume(shrunk.ideal.rows) >= volume(ideal.rows)) return;
    ideal = shrunk.ideal;
    divide(shrunk.multiplier.numerator, 1n << bit);
    divide(fromInteger(K, shrunk.multiplier.denominator), -1n << bit);
  }

  function multiplyBy(other: Ideal, bit: bigint): void {
    poll();
    ideal = ideal.rows[0][0] === 1n ? other : multiplyIdeals(K, ideal, other);
    if (ideal.rows[0][0] > roomy) shrink(bit);
  }

  const length = terms.reduce((most, { exponent }) => Math.max(most, bitLength(exponent)), 0);
  for (let bit = BigInt(length - 1); bit >= 0n; bit--) {
    multiplyBy(ideal, bit);
    for (const { base, exponent } of terms) if ((exponent >> bit) & 1n) multiplyBy(base, bit);
  }
  if (ideal.rows[0][0] !== 1n) shrink(0n);
  return { ideal, factor };
}
