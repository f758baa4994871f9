import { kronecker, mod } from "@buchmann/arith";
import { type FieldDescription, primesBelow } from "@buchmann/primes";
import { InputError } from "@buchmann/runtime";

const SQUARES_TRIED_BELOW = 1 << 16;

/**
 * Describes the quadratic field of a fundamental discriminant, with the Kronecker symbol as its splitting.
 *
 * The discriminant is not factored. The square of a prime below 2¹⁶, or below a cutoff that is used later, is found
 * and refused; that no larger square divides it is the caller's claim.
 *
 * @example
 * const oracle = haltingOracle(quadraticField(-23n));
 */
export function quadraticField(discriminant: bigint): FieldDescription {
  if (typeof discriminant !== "bigint") throw new InputError("the discriminant must be a bigint");
  const residue = Number(mod(discriminant, 16n));
  if (discriminant === 1n || !(residue % 4 === 1 || residue === 8 || residue === 12)) {
    throw new InputError("a fundamental discriminant is 1 modulo 4, or 8 or 12 modulo 16, and is not 1");
  }
  const bound = Math.min(SQUARES_TRIED_BELOW, Math.sqrt(Math.abs(Number(discriminant))) + 1);
  for (const p of primesBelow(bound).subarray(1)) {
    if (discriminant % BigInt(p * p) === 0n)
      throw new InputError(`the discriminant is not fundamental: ${p}² divides it`);
  }
  return {
    degree: 2,
    signature: discriminant > 0n ? [2, 0] : [0, 1],
    discriminant,
    rootsOfUnity: discriminant === -3n ? 6 : discriminant === -4n ? 4 : 2,
    splitting(p) {
      const symbol = kronecker(discriminant, p);
      return symbol === 1 ? [1, 1] : symbol === 0 ? [1] : [2];
    },
  };
}
