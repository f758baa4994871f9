import { abs, logOfInteger } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";

/** Bach's bound under GRH: 12 log²|Δ|, or 6 log²|Δ| for a quadratic field. */
export function bachBound({ degree, discriminant }: FieldDescription): number {
  const L = logOfInteger(abs(discriminant));
  return Math.max(1, Math.floor(L.times(L).times(degree === 2 ? 6 : 12).upper));
}
