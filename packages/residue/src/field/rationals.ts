import { type FieldDescription, polynomialSplitting } from "@buchmann/primes";

let description: FieldDescription | undefined;

/** ℚ: one description for all callers, so that they share its table of primes. */
export function rationals(): FieldDescription {
  description ??= {
    degree: 1,
    signature: [1, 0],
    discriminant: 1n,
    rootsOfUnity: 2,
    splitting: polynomialSplitting([0n, 1n], { divides: 1n, degrees: () => [1] }),
  };
  return description;
}
