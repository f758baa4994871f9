import type { FieldDescription } from "@buchmann/primes";
import type { Control } from "@buchmann/runtime";
import { bachBound } from "./criteria/bach.ts";
import { bdfBound } from "./criteria/bdf.ts";
import { minkowskiBound } from "./criteria/minkowski.ts";
import { quickStepsBound, STEPS, stepsHold, WIDTHS } from "./criteria/steps.ts";
import { ExplicitFormula } from "./explicit-formula/explicit-formula.ts";
import { quickWidth } from "./generating-bound.ts";
import type { Criterion } from "./types.ts";

/** The likeliest proof comes first. The last has more steps than any that a bound is found with, and so more room. */
async function stepsProve(field: FieldDescription, bound: number, control: Control): Promise<boolean> {
  const formula = new ExplicitFormula(field, control);
  for (const width of new Set([quickWidth(field), ...WIDTHS])) {
    if ((await quickStepsBound(formula, width, bound)) <= bound) return true;
  }
  if ((await bdfBound(formula)) <= bound) return true;
  return bound > 1 && (stepsHold(formula, bound, STEPS) || stepsHold(formula, bound, 2 * STEPS));
}

/**
 * Whether the criterion proves that the prime ideals of norm at most `bound` generate the class group. It accepts all
 * that `generatingBound` returns. Stored certificates rely on it: what it accepts once, it must accept for ever.
 * The work depends on the field, however large the bound.
 */
export async function provesGeneration(
  field: FieldDescription,
  criterion: Criterion,
  bound: number,
  control: Control,
): Promise<boolean> {
  if (!Number.isSafeInteger(bound) || bound < 1) return false;
  switch (criterion) {
    case "minkowski":
      return minkowskiBound(field) <= bound;
    case "bach":
      return bachBound(field) <= bound;
    case "bdf":
      return (await bdfBound(new ExplicitFormula(field, control))) <= bound;
    case "steps":
      return stepsProve(field, bound, control);
    default:
      return false;
  }
}
