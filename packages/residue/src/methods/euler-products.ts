// The two estimates that the paper compares itself with. Neither comes with a bound here.
import type { FieldDescription } from "@buchmann/primes";
import { PrimeSums } from "../sums/prime-sums.ts";
import { eulerProductTerms } from "../sums/terms.ts";
import type { Run } from "../types.ts";

type Estimate = (field: FieldDescription, subfield: FieldDescription, cutoff: number, run: Run) => Promise<number>;

const weightedProduct =
  (weightAt: (cutoff: number) => (norm: number) => number): Estimate =>
  async (field, subfield, cutoff, run) => {
    const terms = eulerProductTerms(weightAt(cutoff));
    const [above] = await new PrimeSums(field, terms).below(cutoff, run);
    const [below] = await new PrimeSums(subfield, terms).below(cutoff, { control: run.control });
    return above.midpoint - below.midpoint;
  };

/** log of the Glaisher–Kinkelin constant. */
const LOG_GLAISHER = 0.24875447703378425;

/** Σ j log j for 1 ≤ j ≤ n, by Euler–Maclaurin once that is exact to a double. */
function sumOfWeights(n: number): number {
  if (n < 50) return n < 2 ? 0 : n * Math.log(n) + sumOfWeights(n - 1);
  const square = n * n;
  const tail = (1 / 720 - 1 / (5040 * square)) / square;
  return (square / 2 + n / 2 + 1 / 12) * Math.log(n) - square / 4 + LOG_GLAISHER + tail;
}

/** Schoof's A_K(X): the Euler product over the norms below X. */
export const schoof: Estimate = /* @__PURE__ */ weightedProduct(() => () => 1);

/**
 * Bach's g_K(X) for even X: the mean of A_K(j) over X/2 ≤ j < X with weights j log j. A prime ideal enters A_K(j) for
 * each j above its norm, so one pass over the primes gives the mean.
 */
export const bach: Estimate = /* @__PURE__ */ weightedProduct((cutoff) => {
  const top = sumOfWeights(cutoff - 1);
  const total = top - sumOfWeights(cutoff / 2 - 1);
  return (norm) => (norm < cutoff / 2 ? 1 : (top - sumOfWeights(norm)) / total);
});
