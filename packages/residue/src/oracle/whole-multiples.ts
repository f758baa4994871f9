import { exponential, type Interval, logarithm } from "@buchmann/arith";
import { InputError } from "@buchmann/runtime";
import { encloseExponential } from "../decimal.ts";

/** Past e³⁰, whole numbers lie closer together than any enclosure can tell. */
const DENSE_FROM = 30;

/** Whether a positive integer may have its logarithm in the interval. */
export function holdsWholeNumber(logIndex: Interval): boolean {
  if (logIndex.upper > DENSE_FROM) return true;
  const { lower, upper } = logIndex.exp();
  return Math.max(1, Math.ceil(lower)) <= upper;
}

/** Roughly how far the interval lies from the logarithm of a positive integer. It guides effort, not verdicts. */
export function distanceToWhole(logIndex: Interval): number {
  if (holdsWholeNumber(logIndex)) return 0;
  if (logIndex.upper < 0) return -logIndex.upper;
  const whole = Math.floor(exponential(logIndex.lower));
  return Math.min(logIndex.lower - logarithm(whole), logarithm(whole + 1) - logIndex.upper);
}

export class NoMultipleError extends InputError {
  constructor(logIndex: Interval) {
    const { lower, upper } = encloseExponential(logIndex, 6);
    super(
      `class number times regulator is no whole multiple of hR: under GRH the quotient lies in [${lower}, ${upper}]`,
    );
  }
}
