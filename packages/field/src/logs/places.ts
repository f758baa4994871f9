// The integral basis at the places, in doubles.
import { embeddings } from "../embeddings/index.ts";
import type { Field } from "../types.ts";

/** Row i, of `degree` entries, holds ωᵢ as `embeddings` does. high + low is good to about 106 bits. */
export interface DoubleEmbeddings {
  readonly high: Float64Array;
  readonly low: Float64Array;
}

const BITS = 160;
const cache = new WeakMap<Field, DoubleEmbeddings>();

/** Each entry of `high` is within 2⁻⁵³ of its own size, plus 2⁻¹⁶⁰, of the truth. */
export function doubleEmbeddings(K: Field): DoubleEmbeddings {
  let result = cache.get(K);
  if (result === undefined) {
    const n = K.degree;
    const one = Number(1n << BigInt(BITS));
    const [high, low] = [new Float64Array(n * n), new Float64Array(n * n)];
    embeddings(K, BITS).forEach((row, i) => {
      for (let j = 0; j < n; j++) {
        const rounded = Number(row[j]);
        high[i * n + j] = rounded / one;
        if (Number.isFinite(rounded)) low[i * n + j] = Number(row[j] - BigInt(rounded)) / one;
      }
    });
    result = { high, low };
    cache.set(K, result);
  }
  return result;
}

/**
 * A proved upper bound on the size of the norm of an algebraic integer with safe coordinates, up to a factor 1 + 2⁻⁴⁰.
 * Each rounded sum is within (n + 2)·2⁻⁵³·Σ|xᵢ||ωᵢ| + 2⁻¹⁰⁰ of the true one, and twice that is allowed.
 */
export function normBound({ degree: n, signature }: Field, high: Float64Array, coordinates: ArrayLike<number>): number {
  const tolerance = (n + 2) * Number.EPSILON;
  let bound = 1;
  let realPart = 0;
  for (let j = 0; j < n; j++) {
    let sum = 0;
    let spread = 0;
    for (let i = 0; i < n; i++) {
      const term = coordinates[i] * high[i * n + j];
      sum += term;
      spread += Math.abs(term);
    }
    const size = Math.abs(sum) + tolerance * spread + 1e-29;
    if (j < signature[0]) bound *= size;
    else if ((j - signature[0]) % 2 === 0) realPart = size;
    else bound *= realPart * realPart + size * size;
    // Underflow would lose the relative accuracy.
    if (bound < 1e-200) return Infinity;
  }
  return bound;
}
