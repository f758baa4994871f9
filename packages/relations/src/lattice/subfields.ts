import type { Field } from "@buchmann/field";

/** Conjugates that agree to this share of the terms that make them up count as equal. */
const TOLERANCE = 2 ** -44;

/**
 * Estimates the degree of ℚ(α) from the embeddings of the integral basis: each conjugate of α occurs [K : ℚ(α)] times.
 * It only steers the search.
 */
export function apparentDegree(K: Field, embeddings: Float64Array, coordinates: ArrayLike<number>): number {
  const n = K.degree;
  const [real] = K.signature;
  let [firstRe, firstIm, firstSize, copies] = [0, 0, 0, 0];
  for (let j = 0; j < n; j += j < real ? 1 : 2) {
    let [re, im, size] = [0, 0, 0];
    for (let i = 0; i < n; i++) {
      const x = coordinates[i] * embeddings[i * n + j];
      const y = j < real ? 0 : coordinates[i] * embeddings[i * n + j + 1];
      re += x;
      im += y;
      size += Math.abs(x) + Math.abs(y);
    }
    if (j === 0) [firstRe, firstIm, firstSize] = [re, im, size];
    const slack = TOLERANCE * (size + firstSize) - Math.abs(re - firstRe);
    if (Math.abs(im - firstIm) <= slack) copies++;
    if (j >= real && Math.abs(im + firstIm) <= slack) copies++;
  }
  return n / copies;
}
