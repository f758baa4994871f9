import { poll } from "@buchmann/runtime";
import { addScaled, dot, floatRows } from "./floats.ts";
import { LazyRows, timesPowerOfTwo } from "./lazy-rows.ts";

const LOVASZ = 0.995;

/** A step of modified Gram–Schmidt: makes row k orthonormal to those before it, and records its components. */
function projectAway(rows: readonly Float64Array[], k: number, width: number, components: Float64Array): void {
  const q = rows[k];
  for (let i = 0; i < k; i++) {
    components[i] = dot(q, rows[i], width);
    addScaled(q, -components[i], rows[i], width);
  }
  components[k] = Math.sqrt(dot(q, q, width));
  for (let j = 0; j < width; j++) q[j] /= components[k];
}

/**
 * LLL-reduces integer rows of any size in place, under the form Σ (weights[j]·row[j])². Columns past the weights are
 * carried along, and `dual`, if given, undergoes the inverse transposed operations. Doubles choose the steps and the
 * steps are exact, so the lattice never changes. The first `pinned` rows keep their places. Returns false if the
 * weighted parts turn out to be dependent.
 */
export function reduceExactly(rows: bigint[][], weights: readonly number[], dual?: bigint[][], pinned = 0): boolean {
  const n = rows.length;
  const width = weights.length;
  const lazy = new LazyRows(rows, weights, dual);
  const floats = floatRows(2 * n + 1, Math.max(n, width));
  // Row k is about 2^exponents[k]·Σ components[k][j]·orthonormal[j].
  const orthonormal = floats.slice(0, n);
  const components = floats.slice(n, 2 * n);
  const exponents = floats[2 * n];
  // Orthogonalising a reduced basis loses about a bit for every four dimensions. The rest may go to cancellation.
  const cancellation = 2 ** Math.max(8, 30 - n / 4);

  /** Fills in row k of the decomposition, and returns the scaled row's length. */
  function orthogonalise(k: number): number {
    const q = orthonormal[k];
    let length = lazy.read(k, q);
    if (lazy.magnitude > cancellation * length) {
      lazy.flush();
      length = lazy.read(k, q);
    }
    exponents[k] = lazy.exponent;
    projectAway(orthonormal, k, width, components[k]);
    return length;
  }

  /** One pass of size reduction, which gains at most the precision of a double. Returns whether the row changed. */
  function shorten(k: number, length: number): boolean {
    const own = components[k];
    const noise = 1e-12 * length + 1e-15 * lazy.magnitude;
    let changed = false;
    for (let i = k - 1; i >= 0; i--) {
      if (Math.abs(own[i]) < noise) continue;
      const gap = exponents[k] - exponents[i];
      const used = Math.min(gap, 200);
      const ratio = timesPowerOfTwo(own[i] / components[i][i], used);
      if (!(Math.abs(ratio) > 0.51)) continue;
      lazy.subtract(k, i, Math.round(ratio), gap - used);
      const scaled = timesPowerOfTwo(Math.round(ratio), -used);
      addScaled(own, -scaled, components[i], i);
      changed = true;
    }
    return changed;
  }

  let k = 0;
  for (let steps = 1; k < n; steps++) {
    if (steps % 64 === 0) poll();
    let length = orthogonalise(k);
    while (length > 0 && shorten(k, length)) {
      const before = length;
      const exponent = exponents[k];
      length = orthogonalise(k);
      if (timesPowerOfTwo(length, exponents[k] - exponent) > before / 16) break;
    }
    if (length === 0) break;
    const own = components[k];
    const projected = k > 0 ? Math.sqrt(own[k] * own[k] + own[k - 1] * own[k - 1]) : 0;
    if (k > pinned && timesPowerOfTwo(projected, exponents[k] - exponents[k - 1]) < LOVASZ * components[k - 1][k - 1]) {
      lazy.swap(k--);
    } else k++;
  }
  lazy.flush();
  return k === n;
}
