import { abs, exponential, logarithm, logOfInteger } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";

const LARGEST_SIZE = 6000;

/** Written by bench/fit-working-size.ts. */
export const FITTED = [-0.418, 0.5437, 0.0984];

type Shape = Pick<FieldDescription, "degree" | "signature">;

/**
 * log(size) is linear in log n and √(l log l), the shape that smoothness predicts, where l is about the logarithm of the
 * norms that the search meets. Every operation here rounds alike on all engines. The floor keeps clear of the steep
 * rise in time below the best size.
 */
export function modelSize(
  [a, b, c]: readonly number[],
  { degree: n, signature }: Shape,
  logDiscriminant: number,
): number {
  const spread = logarithm(Math.PI * n) / 2 + logarithm(32 + 4 * n + n * n);
  const l = Math.max(2, logDiscriminant / 2 + spread - 2.05 * signature[0] - 3.42 * signature[1]);
  const size = exponential(Math.min(20, a + b * Math.sqrt(l * logarithm(l)) + c * logarithm(n)));
  return Math.min(LARGEST_SIZE, n + 6 + Math.round(size));
}

/** The number of prime ideals in the working base, unless the user chooses. It affects only the running time. */
export function defaultBaseSize(field: Shape & Pick<FieldDescription, "discriminant">): number {
  return modelSize(FITTED, field, logOfInteger(abs(field.discriminant)).midpoint);
}
