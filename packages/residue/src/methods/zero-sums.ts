// Three bounds, under GRH, on Z = Σ 1/(¼ + γ²) over the nontrivial zeros ½ + iγ of a zeta function.
import { EULER, exponential, Interval, logarithm, PI } from "@buchmann/arith";
import { type FieldDescription, primeNorms } from "@buchmann/primes";
import { logDiscriminant } from "../field/invariants.ts";
import { PrimeSums } from "../sums/prime-sums.ts";
import { logDerivativeTerms } from "../sums/terms.ts";
import type { Run } from "../types.ts";
import { type Digamma, loadDigamma } from "./digamma.ts";
import { contradiction, sharpEstimator } from "./sharp.ts";

export type ZeroSum = (cutoff: number, run: Run) => Promise<{ readonly upper: number; readonly sigma?: number }>;

/** Z for ℚ is C + 2 − log 4π, twice the value that the paper prints. */
export const riemannZeroSum = (): Interval => EULER.plus(2).minus(PI.times(4).log());

/** Theorem 1's (√L + 2)², for any field but ℚ. It exceeds Z by more than 1.16, which leaves room for ℚ's zeros. */
export function discriminantZeroSum(logOfDiscriminant: Interval): Interval {
  const root = logOfDiscriminant.sqrt().plus(2);
  return root.times(root);
}

/** Z = 2B, from the sharp method. */
export function sharpZeroSum(field: FieldDescription): ZeroSum {
  const estimator = sharpEstimator(field);
  return async (cutoff, run) => ({ upper: 2 * (await estimator.evaluate(cutoff, run)).zeros.upper });
}

/** Landau and Stark's (2σ − 1)(L + 2/(σ − 1) − d), with −ζ′/ζ(σ) replaced by a partial sum. */
function starkBound(field: FieldDescription, sigma: number, partialSum: Interval | number, psi: Digamma): Interval {
  const s = Interval.of(sigma);
  const two = Interval.of(2);
  const realPlace = psi(s.plus(1).over(2)).minus(psi(s.over(2)));
  return logDiscriminant(field)
    .plus(two.over(s.minus(1)))
    .plus(two.over(s))
    .minus(two.times(partialSum))
    .minus(PI.times(2).log().minus(psi(s)).times(field.degree))
    .minus(realPlace.times(field.signature[0] / 2))
    .times(s.times(2).minus(1));
}

const SAMPLED_BELOW = 1024;
/** σ − 1 runs through a geometric sequence, so that σ, and with it the partial sum, seldom changes with the cutoff. */
const SIGMA_STEP = 0.84;

/** The σ with about the least bound, judged by the field's first primes and the prime ideal theorem past them. */
async function chooseSigma(field: FieldDescription, cutoff: number, psi: Digamma, run: Run): Promise<number> {
  const sampled = Math.min(cutoff, SAMPLED_BELOW);
  const logs = (await primeNorms(field, sampled, run.control)).map(logarithm);
  let [best, least] = [2, Infinity];
  for (let excess = 1; excess > 0.005; excess *= SIGMA_STEP) {
    const sigma = Math.round(1e4 * (1 + excess)) / 1e4;
    const tail = (x: number) => exponential((1 - sigma) * logarithm(x)) / (sigma - 1);
    const sum = logs.reduce((total, log) => total + log / (exponential(sigma * log) - 1), tail(sampled) - tail(cutoff));
    const bound = starkBound(field, sigma, sum, psi).upper;
    if (bound >= least) break;
    [best, least] = [sigma, bound];
  }
  return best;
}

/** The bound of Landau and Stark, at this σ > 1 or at one chosen for each cutoff. */
export function starkZeroSum(field: FieldDescription, fixedSigma?: number) {
  const sumsBySigma = new Map<number, PrimeSums>();
  return async (cutoff: number, run: Run): Promise<{ upper: number; sigma: number }> => {
    const psi = await loadDigamma();
    const sigma = fixedSigma ?? (await chooseSigma(field, cutoff, psi, run));
    const sums = sumsBySigma.get(sigma) ?? new PrimeSums(field, logDerivativeTerms(sigma));
    sumsBySigma.set(sigma, sums);
    const [partialSum] = await sums.below(cutoff, run);
    const { upper } = starkBound(field, sigma, partialSum, psi);
    if (upper < 0) throw contradiction();
    return { upper, sigma };
  };
}
