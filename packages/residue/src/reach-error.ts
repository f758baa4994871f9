import { exponential, logarithm } from "@buchmann/arith";
import { LimitError } from "@buchmann/runtime";
import { checkError, leastBelow } from "./ranges.ts";
import type { Estimator, Evaluation, Run } from "./types.ts";

/** The bound at this cutoff foretells the one at the limit, so that a hopeless request is refused at once. */
const PROBE = 1 << 14;

const power = (base: number, exponent: number) => exponential(Math.min(700, exponent * logarithm(base)));

/** Evaluates at a cutoff, close to the least, whose enclosure has at most this half-width. */
export async function reachError(
  estimator: Estimator,
  error: number,
  limit: number,
  run: Run,
): Promise<Evaluation & { readonly cutoff: number }> {
  const { least, decay, radius } = estimator;
  const probe = Math.min(limit, Math.max(PROBE, 64 * least));
  let cutoff = radius ? leastBelow(radius, error, least, limit) : least;
  for (;;) {
    const evaluation = await estimator.evaluate(cutoff, run);
    const reached = evaluation.enclosure.width / 2;
    if (reached <= error) return { ...evaluation, cutoff };
    if (cutoff === limit) throw new LimitError(`the error is still ${reached} at the largest cutoff, ${limit}`);
    const T = logarithm(cutoff);
    if (cutoff === probe && !radius) {
      checkError(error, (reached * T) / (power(limit / cutoff, decay) * logarithm(limit)), limit);
    }
    // The bound falls a little more slowly than this assumes, so the steps approach the least cutoff from below.
    const growth = Math.min(cutoff < probe ? 4 : 1e4, Math.max(1.01, power(reached / error, 1 / (decay + 2 / T))));
    cutoff = Math.min(cutoff < probe ? probe : limit, Math.ceil(cutoff * growth));
  }
}
