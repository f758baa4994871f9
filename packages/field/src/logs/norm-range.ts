import type { Field } from "../types.ts";

/** Covers the at most 4n relative roundings of the sums and products below, for any degree under 1000. */
const MARGIN = 1e-12;

/**
 * Encloses the size of the norm of an algebraic integer with safe coordinates, given `doubleEmbeddings`. Each rounded
 * sum is within (n + 2)·2⁻⁵³·Σ|xᵢ||ωᵢ| + 2⁻¹⁰⁰ of the true one, and twice that is allowed.
 */
export function normRange(
  { degree: n, signature }: Field,
  high: Float64Array,
  coordinates: ArrayLike<number>,
): { lower: number; upper: number } {
  const tolerance = (n + 2) * Number.EPSILON;
  let [lower, upper, realLower, realUpper] = [1 - MARGIN, 1 + MARGIN, 0, 0];
  for (let j = 0; j < n; j++) {
    let sum = 0;
    let spread = 0;
    for (let i = 0; i < n; i++) {
      const term = coordinates[i] * high[i * n + j];
      sum += term;
      spread += Math.abs(term);
    }
    const error = tolerance * spread + 1e-29;
    const least = Math.max(0, Math.abs(sum) - error);
    const most = Math.abs(sum) + error;
    if (j < signature[0]) {
      lower *= least;
      upper *= most;
    } else if ((j - signature[0]) % 2 === 0) {
      realLower = least;
      realUpper = most;
    } else {
      lower *= realLower * realLower + least * least;
      upper *= realUpper * realUpper + most * most;
    }
    // Underflow and overflow would lose the relative accuracy.
    if (!(upper > 1e-200 && upper < 1e200)) return { lower: 0, upper: Infinity };
    if (lower < 1e-200) lower = 0;
  }
  return { lower, upper };
}
