import { InputError, LimitError } from "@buchmann/runtime";

/** Below this, rounding errors would have a share in the bound. */
const LEAST_ERROR = 1e-9;
export const DEFAULT_ERROR = Math.LN2 / 2;

/** Refuses what is no number from `least` to `most`. Past `most` it is valid, but beyond our limit. */
export function checkRange(name: string, value: number, least: number, most: number): void {
  const isNumber = typeof value === "number" && value >= least;
  if (isNumber && value <= most) return;
  throw new (isNumber ? LimitError : InputError)(`${name} must be a number from ${least} to ${most}, not ${value}`);
}

export function checkPositiveError(error: number): void {
  if (typeof error !== "number" || !(error > 0 && error < Infinity)) {
    throw new InputError(`the error must be a positive number, not ${error}`);
  }
}

/** Refuses an error that no cutoff up to the limit reaches. `least` is rounded up to two digits, and is then accepted. */
export function checkError(error: number, least: number, limit: number): void {
  checkPositiveError(error);
  if (error >= Math.max(least, LEAST_ERROR)) return;
  const shown = least < LEAST_ERROR ? LEAST_ERROR : Number((least * 1.05).toPrecision(2));
  throw new LimitError(`the error must be at least ${shown} here, as the cutoff is at most ${limit}, not ${error}`);
}

/** The least integer from `least` to `most` at which a falling bound is below the error. */
export function leastBelow(bound: (cutoff: number) => number, error: number, least: number, most: number): number {
  checkError(error, bound(most) * (1 + 1e-6), most);
  let [fails, holds] = [least - 1, most];
  while (holds - fails > 1) {
    const middle = Math.floor((fails + holds) / 2);
    if (bound(middle) < error) holds = middle;
    else fails = middle;
  }
  return holds;
}

export function checkSigma(sigma: number): void {
  const [least, most] = [1.000001, 1000];
  checkRange("sigma, which lies above 1,", sigma, least, most);
}
