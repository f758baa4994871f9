import { abs, Interval, logOfInteger, PI } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";

/** Encloses the logarithm of Minkowski's constant (n!/nⁿ)(4/π)^r₂ √|Δ|. */
export function logMinkowski({ degree, signature, discriminant }: FieldDescription): Interval {
  let log = logOfInteger(abs(discriminant)).over(2).plus(Interval.of(4).over(PI).log().times(signature[1]));
  for (let k = 1; k < degree; k++) log = log.plus(Interval.of(k).over(degree).log());
  return log;
}

/** Minkowski's bound, which needs no hypothesis; Infinity past 2⁵³. Past 10¹² or so, rounding may raise it a little. */
export function minkowskiBound(field: FieldDescription): number {
  const bound = Math.max(1, Math.floor(logMinkowski(field).exp().upper));
  return Number.isSafeInteger(bound) ? bound : Infinity;
}
