import { abs, Interval, LOG2, logOfInteger, PI } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import type { Assumption } from "../types.ts";

/** L = log|Δ|. */
export const logDiscriminant = (field: FieldDescription): Interval => logOfInteger(abs(field.discriminant));

/** log hR − log κ = L/2 + log w − r₁ log 2 − r₂ log 2π, by the class number formula. */
export function logHROverResidue(field: FieldDescription): Interval {
  const [r1, r2] = field.signature;
  return logDiscriminant(field)
    .over(2)
    .plus(Interval.of(field.rootsOfUnity).log())
    .minus(LOG2.times(r1 + r2))
    .minus(PI.log().times(r2));
}

/** What an enclosure for these fields rests on. */
export function assumptions(needsGrh: boolean, ...fields: FieldDescription[]): Assumption[] {
  const all = new Set<Assumption>(needsGrh ? ["GRH"] : []);
  for (const field of fields) for (const assumption of field.assumes ?? []) all.add(assumption);
  return [...all];
}
