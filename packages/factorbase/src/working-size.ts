import { abs, exponential, logarithm, logOfInteger } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";

const LARGEST_SIZE = 6000;

/** Written by bench/fit-working-size.ts. */
export const FITTED = [2.2349, 0.2827, -1.052, 0.105];

/**
 * log(size) is linear in s, log n and their product, where s = √(l log l) is the shape that smoothness predicts and l is
 * about the logarithm of the norms that the search meets. Every operation here rounds alike on all engines, so that
 * seeds reproduce. The floor keeps clear of the steep rise in time below the best size.
 */
export function modelSize([a, b, c, d]: readonly number[], n: number, logDiscriminant: number): number {
  const l = Math.max(2, logDiscriminant / 2 - 1.35 * n + logarithm(Math.PI * n) / 2 + logarithm(32 + 4 * n + n * n));
  const s = Math.sqrt(l * logarithm(l));
  const size = exponential(Math.min(20, a + b * s + (c + d * s) * logarithm(n)));
  return Math.min(LARGEST_SIZE, Math.max(n + 6, Math.round(size)));
}

/** The number of prime ideals in the working base, unless the user chooses. It affects only the running time. */
export function defaultBaseSize({ degree, discriminant }: Pick<FieldDescription, "degree" | "discriminant">): number {
  return modelSize(FITTED, degree, logOfInteger(abs(discriminant)).midpoint);
}
