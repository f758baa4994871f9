import { Interval, logOfInteger } from "@buchmann/arith";
import type { ExplicitFormula } from "../explicit-formula/explicit-formula.ts";
import { bdfBound } from "./bdf.ts";
import { leastInteger } from "./least-integer.ts";
import { StepForm } from "./step-form.ts";

/** The widths of step that a quick bound may have used. Stored proofs rely on each: never remove one. */
export const WIDTHS = [1 / 8, 1 / 16, 1 / 32, 1 / 64] as const;
/** The steps of `leastStepsBound`: N = 128 in the notation of Grenié and Molteni, whose functions are even. */
export const STEPS = 256;
/** A larger margin is tried only if rounding errors defeated the proof. */
const MARGINS = [1e-7, 1e-5, 1e-3];

/**
 * A bound from steps of a fixed width, found in one pass upward, so that hardly a prime beyond it is split. It is
 * Infinity if there is none up to `ceiling`.
 */
export async function quickStepsBound(formula: ExplicitFormula, width: number, ceiling: number): Promise<number> {
  const { primes } = formula;
  for (const margin of MARGINS) {
    const form = new StepForm(formula, width, margin);
    do {
      while ((form.steps + 1) * width > primes.reach) {
        if (primes.limit >= ceiling) return Infinity;
        await formula.grow(ceiling);
      }
    } while (!form.addStep());
    if (form.isNegative()) {
      const bound = Math.ceil(Interval.of(form.steps * width).exp().upper);
      return bound <= ceiling ? bound : Infinity;
    }
  }
  return Infinity;
}

/** Whether this many steps, spread over log T, prove that norms below T generate. The primes below T must be known. */
export function stepsHold(formula: ExplicitFormula, T: number, steps: number): boolean {
  formula.control.check();
  // With `steps` a power of two, this is exact, and short enough that its multiples are too.
  const width = Math.floor(logOfInteger(T).lower * 2 ** 32) / 2 ** 32 / steps;
  for (const margin of MARGINS) {
    const form = new StepForm(formula, width, margin);
    while (!form.addStep()) if (form.steps === steps) return false;
    if (form.isNegative()) return true;
  }
  return false;
}

/** The least integer T that `STEPS` steps prove, by bisection. It is never above a quick bound or that of `bdfBound`. */
export async function leastStepsBound(formula: ExplicitFormula): Promise<number> {
  const bdf = await bdfBound(formula);
  const known = Math.min(bdf, await quickStepsBound(formula, 1 / 64, bdf));
  return leastInteger(1, known, (T) => stepsHold(formula, T, STEPS));
}
