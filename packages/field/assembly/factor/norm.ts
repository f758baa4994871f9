import { degree, element, places, realPlaces } from "./state";

/** Covers the at most 4n relative roundings of the sums and products below, for any degree under 1000. */
const MARGIN = 1e-12;

export let normLower: f64 = 0;

/**
 * Encloses the size of the element's norm between `normLower` and the result. Each rounded sum is within
 * (n + 2)·2⁻⁵³·Σ|xᵢ||ωᵢ| + 2⁻¹⁰⁰ of the true one, and twice that is allowed.
 */
export function normUpper(): f64 {
  const tolerance = f64(degree + 2) * f64.EPSILON;
  let lower = 1 - MARGIN;
  let upper = 1 + MARGIN;
  let realLower: f64 = 0;
  let realUpper: f64 = 0;
  normLower = 0;
  for (let j = 0; j < degree; j++) {
    let sum: f64 = 0;
    let spread: f64 = 0;
    for (let i = 0; i < degree; i++) {
      const term = load<f64>(element + (i << 3)) * load<f64>(places + ((i * degree + j) << 3));
      sum += term;
      spread += abs(term);
    }
    const error = tolerance * spread + 1e-29;
    const least = max(0.0, abs(sum) - error);
    const most = abs(sum) + error;
    if (j < realPlaces) {
      lower *= least;
      upper *= most;
    } else if ((j - realPlaces) % 2 === 0) {
      realLower = least;
      realUpper = most;
    } else {
      lower *= realLower * realLower + least * least;
      upper *= realUpper * realUpper + most * most;
    }
    // Underflow and overflow would lose the relative accuracy.
    if (!(upper > 1e-200 && upper < 1e200)) return Infinity;
    if (lower < 1e-200) lower = 0;
  }
  normLower = lower;
  return upper;
}
