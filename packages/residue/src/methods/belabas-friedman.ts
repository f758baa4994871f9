import { exponential, Interval, logarithm } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import { logDiscriminant } from "../field/invariants.ts";
import { PrimeSums } from "../sums/prime-sums.ts";
import { eulerTerms } from "../sums/terms.ts";
import type { Estimator, ProvedMethod, Run } from "../types.ts";
import { lemmaBound, scale, theoremBound } from "./error-bounds.ts";
import { discriminantZeroSum, riemannZeroSum, sharpZeroSum, starkZeroSum, type ZeroSum } from "./zero-sums.ts";

/** Which quotient log(ζ_K/ζ_k)(s) is wanted, and the method's parameters. */
export interface Problem {
  readonly field: FieldDescription;
  readonly subfield: FieldDescription;
  readonly at: number;
  readonly sigma?: number | undefined;
  readonly shift?: number | "best" | undefined;
}

/** The paper's B_K(X), for any subfield and any s: X^(s − ½) log X · Σ 1/(m qˢ) − Σ log N𝔭/√q, over K less k. */
export function weightedSums({ field, subfield, at }: Problem): (X: number, run: Run) => Promise<Interval> {
  const [above, below] = [field, subfield].map((one) => new PrimeSums(one, eulerTerms(at)));
  return async (X, run) => {
    const [reciprocals, logs] = await above.below(X, run);
    const [subfieldReciprocals, subfieldLogs] = await below.below(X, { control: run.control });
    return scale(Interval.of(X), at).times(reciprocals.minus(subfieldReciprocals)).minus(logs.minus(subfieldLogs));
  };
}

/** Theorem 1's bound on the zeros of both fields. */
function zerosFromDiscriminants({ field, subfield }: Problem): number {
  const own = discriminantZeroSum(logDiscriminant(field));
  return (subfield.degree === 1 ? own : own.plus(discriminantZeroSum(logDiscriminant(subfield)))).upper;
}

function zerosOfBoth(method: ProvedMethod, problem: Problem): ZeroSum {
  if (method === "belabas-friedman") {
    const upper = zerosFromDiscriminants(problem);
    return async () => ({ upper });
  }
  const zerosOf = (one: FieldDescription) =>
    method === "sharp" ? sharpZeroSum(one) : starkZeroSum(one, problem.sigma);
  const above = zerosOf(problem.field);
  const below = problem.subfield.degree === 1 ? undefined : zerosOf(problem.subfield);
  return async (X, run) => {
    const own = await above(X, run);
    const other = below ? Interval.of((await below(X, run)).upper) : riemannZeroSum();
    return { ...own, upper: other.plus(own.upper).upper };
  };
}

/** The shift, to four places, at which a bound with one minimum in 0 < a < log X is least. */
function bestShift(X: number, bound: (shift: number) => number): number {
  let [low, high] = [0, Math.min(8, logarithm(X))];
  while (high - low > 2e-5) {
    const third = (high - low) / 3;
    if (bound(low + third) < bound(high - third)) high -= third;
    else low += third;
  }
  return Math.round(1e4 * low) / 1e4;
}

/**
 * Belabas and Friedman's estimate (B(X) − B(Y))/(1/g(log X) − 1/g(log Y)), which for s = 1 and Y = X/9 is f_K(X). The
 * method only decides how the sum over the zeros is bounded.
 */
export function belabasFriedmanEstimator(method: ProvedMethod, problem: Problem): Estimator {
  const { at, shift } = problem;
  const degrees = problem.field.degree - problem.subfield.degree;
  const B = weightedSums(problem);
  const zeroSum = zerosOfBoth(method, problem);
  const roughZeros = zerosFromDiscriminants(problem);

  // The lemma holds for the double Y whatever its rounding. The theorems' constants are rounded up by 10⁻⁵ and more.
  const lowerCutoff = (X: number, a: number | undefined) => (a === undefined ? X / 9 : X * exponential(-a));
  const bound = (zeros: number, X: number, a: number | undefined) =>
    (a === undefined && at === 1
      ? theoremBound(zeros, degrees, X)
      : lemmaBound(zeros, degrees, X, lowerCutoff(X, a), at)
    ).upper;
  const shiftAt = (X: number) => (shift === "best" ? bestShift(X, (a) => bound(roughZeros, X, a)) : shift);

  return {
    least: typeof shift === "number" ? Math.max(4, Math.floor(exponential(shift) * (1 + 1e-9)) + 1) : 10,
    decay: at - 0.5,
    radius: method === "belabas-friedman" ? (X) => bound(roughZeros, X, shiftAt(X)) : undefined,
    async evaluate(X, run) {
      const a = shiftAt(X);
      const Y = lowerCutoff(X, a);
      const atY = await B(Y, { ...run, onProgress: ({ done }) => run.onProgress?.({ done, cutoff: X }) });
      const value = (await B(X, run)).minus(atY).over(scale(Interval.of(X), at).minus(scale(Interval.of(Y), at)));
      const { upper: zeros, ...chosen } = await zeroSum(X, run);
      const radius = bound(zeros, X, a);
      const enclosure = value.plus(new Interval(-radius, radius));
      return { estimate: value.midpoint, enclosure, ...chosen, ...(a === undefined ? {} : { shift: a }) };
    },
  };
}
