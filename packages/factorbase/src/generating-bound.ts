import { abs, bitLength, LOG10 } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import { type Control, InputError, LimitError } from "@buchmann/runtime";
import { bachBound } from "./criteria/bach.ts";
import { bdfBound } from "./criteria/bdf.ts";
import { logMinkowski, minkowskiBound } from "./criteria/minkowski.ts";
import { leastStepsBound, quickStepsBound } from "./criteria/steps.ts";
import { ExplicitFormula } from "./explicit-formula/explicit-formula.ts";
import { CRITERIA, type Criterion, type GeneratingBound } from "./types.ts";

/** Up to this bound, the few prime ideals that another criterion could spare cost less than finding that out. */
const MINKOWSKI_IS_CHEAPEST = 32;

const proved = (criterion: Criterion, bound: number): GeneratingBound => ({
  criterion,
  bound,
  assumes: criterion === "minkowski" ? [] : ["GRH"],
});

/** Narrow steps cost more and spare prime ideals, which pays as the field grows. One of `WIDTHS`. */
export function quickWidth({ discriminant }: FieldDescription): number {
  const bits = bitLength(abs(discriminant));
  return bits < 32 ? 1 / 8 : bits < 56 ? 1 / 16 : bits < 96 ? 1 / 32 : 1 / 64;
}

async function cheapestBound(field: FieldDescription, control: Control): Promise<GeneratingBound> {
  const minkowski = minkowskiBound(field);
  if (minkowski <= MINKOWSKI_IS_CHEAPEST) return proved("minkowski", minkowski);
  const bach = bachBound(field);
  const ceiling = Math.min(minkowski, bach);
  const steps = await quickStepsBound(new ExplicitFormula(field, control), quickWidth(field), ceiling);
  if (steps < ceiling) return proved("steps", steps);
  return proved(minkowski <= bach ? "minkowski" : "bach", ceiling);
}

/**
 * A bound up to which the prime ideals generate the class group. Without a criterion it is the one that costs least
 * overall: Minkowski's where that is small or least, and otherwise one from a moderate number of steps.
 */
export async function generatingBound(
  field: FieldDescription,
  criterion: Criterion | undefined,
  control: Control,
): Promise<GeneratingBound> {
  switch (criterion) {
    case undefined:
      return cheapestBound(field, control);
    case "minkowski": {
      const bound = minkowskiBound(field);
      if (bound < Infinity) return proved(criterion, bound);
      const digits = Math.ceil(logMinkowski(field).over(LOG10).midpoint);
      throw new LimitError(`Minkowski's bound has ${digits} digits, past the limit of 2^53; choose another criterion`);
    }
    case "bach":
      return proved(criterion, bachBound(field));
    case "bdf":
      return proved(criterion, await bdfBound(new ExplicitFormula(field, control)));
    case "steps":
      return proved(criterion, await leastStepsBound(new ExplicitFormula(field, control)));
    default:
      throw new InputError(
        `the criterion must be one of ${CRITERIA.join(", ")}, not ${JSON.stringify(String(criterion))}`,
      );
  }
}
