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
