import { abs, exponential, logarithm, logOfInteger } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";

const LARGEST_SIZE = 6000;

/** Written by bench/fit-working-size.ts. */
export const FITTED = [0.3, 0.5, 0, 6];

/**
 * The size is n + d + exp(a + b·√(l log l))·nᶜ, where l is about the logarithm of the norms that the search meets: the
 * shape that their smoothness predicts. Every operation here rounds alike on all engines, so that seeds reproduce.
 */
export function modelSize([a, b, c, d]: readonly number[], n: number, logDiscriminant: number): number {
  const l = Math.max(2, logDiscriminant / 2 - 1.35 * n + logarithm(Math.PI * n) / 2 + logarithm(32 + 4 * n + n * n));
  const logSize = Math.min(20, a + b * Math.sqrt(l * logarithm(l)) + c * logarithm(n));
  return Math.min(LARGEST_SIZE, Math.round(n + Math.max(2, d) + exponential(logSize)));
}

/** The number of prime ideals in the working base, unless the user chooses. It affects only the running time. */
export function defaultBaseSize({ degree, discriminant }: Pick<FieldDescription, "degree" | "discriminant">): number {
  return modelSize(FITTED, degree, logOfInteger(abs(discriminant)).midpoint);
}
