import { poll } from "@buchmann/runtime";
import { bitLength } from "../integer/index.ts";
import { zeroVector } from "./small.ts";

const LOVASZ = 0.995;
/** Rows longer than this many bits are scaled down before they become doubles. */
const ROW_BITS = 400;
/** Relative to its row, a component below this is rounding noise. */
const NOISE = 1e-12;

const timesPowerOfTwo = (x: number, exponent: number): number =>
  exponent === 0 ? x : x * 2 ** Math.max(-600, Math.min(600, exponent));

function subtractMultiple(row: bigint[], other: readonly bigint[], factor: bigint): void {
  if (factor === 1n) for (let j = 0; j < row.length; j++) row[j] -= other[j];
  else if (factor === -1n) for (let j = 0; j < row.length; j++) row[j] += other[j];
  else for (let j = 0; j < row.length; j++) if (other[j] !== 0n) row[j] -= factor * other[j];
}

/**
 * LLL-reduces integer rows of any size in place, under the form Σ (weights[j]·row[j])². Columns past the weights are
 * carried along, and `dual`, if given, undergoes the inverse transposed operations. Doubles choose the steps and the
 * steps are exact, so the lattice never changes. Returns false if the weighted parts turn out to be dependent.
 */
export function reduceExactly(rows: bigint[][], weights: readonly number[], dual?: bigint[][]): boolean {
  const n = rows.length;
  const width = weights.length;
  const orthonormal = rows.map(() => new Float64Array(width));
  // Row k is about 2^exponents[k]·Σ components[k][j]·orthonormal[j].
  const components = rows.map(() => new Float64Array(n));
  const exponents = zeroVector(n);

  /** Fills in row k of the decomposition from the exact row, and returns the scaled row's length. */
  function orthogonalise(k: number): number {
    const row = rows[k];
    const q = orthonormal[k];
    let square = 0;
    exponents[k] = 0;
    for (let j = 0; j < width; j++) {
      q[j] = Number(row[j]) * weights[j];
      square += q[j] * q[j];
    }
    if (square > 1e250) {
      exponents[k] = Math.max(...weights.map((_, j) => bitLength(row[j]))) - ROW_BITS;
      square = 0;
      for (let j = 0; j < width; j++) {
        q[j] = Number(row[j] >> BigInt(exponents[k])) * weights[j];
        square += q[j] * q[j];
      }
    }
    for (let i = 0; i < k; i++) {
      const other = orthonormal[i];
      let dot = 0;
      for (let j = 0; j < width; j++) dot += q[j] * other[j];
      for (let j = 0; j < width; j++) q[j] -= dot * other[j];
      components[k][i] = dot;
    }
    let rest = 0;
    for (let j = 0; j < width; j++) rest += q[j] * q[j];
    rest = Math.sqrt(rest);
    for (let j = 0; j < width; j++) q[j] /= rest;
    components[k][k] = rest;
    return Math.sqrt(square);
  }

  /** One pass of size reduction, which gains at most the precision of a double. Returns whether the row changed. */
  function shorten(k: number, length: number): boolean {
    const own = components[k];
    let changed = false;
    for (let i = k - 1; i >= 0; i--) {
      if (Math.abs(own[i]) < NOISE * length) continue;
      const gap = exponents[k] - exponents[i];
      const used = Math.min(gap, 200);
      const ratio = timesPowerOfTwo(own[i] / components[i][i], used);
      if (!(Math.abs(ratio) > 0.51)) continue;
      const factor = gap > used ? BigInt(Math.round(ratio)) << BigInt(gap - used) : BigInt(Math.round(ratio));
      subtractMultiple(rows[k], rows[i], factor);
      if (dual) subtractMultiple(dual[i], dual[k], -factor);
      const scaled = timesPowerOfTwo(Math.round(ratio), -used);
      for (let j = 0; j < i; j++) own[j] -= scaled * components[i][j];
      changed = true;
    }
    return changed;
  }

  for (let k = 0, steps = 1; k < n; steps++) {
    if (steps % 16 === 0) poll();
    let length = orthogonalise(k);
    while (length > 0 && shorten(k, length)) {
      const before = length;
      const exponent = exponents[k];
      length = orthogonalise(k);
      if (timesPowerOfTwo(length, exponents[k] - exponent) > before / 16) break;
    }
    if (length === 0) return false;
    const own = components[k];
    const projected = k > 0 ? Math.sqrt(own[k] * own[k] + own[k - 1] * own[k - 1]) : 0;
    if (k > 0 && timesPowerOfTwo(projected, exponents[k] - exponents[k - 1]) < LOVASZ * components[k - 1][k - 1]) {
      rows.splice(k - 1, 2, rows[k], rows[k - 1]);
      dual?.splice(k - 1, 2, dual[k], dual[k - 1]);
      k--;
    } else k++;
  }
  return true;
}
