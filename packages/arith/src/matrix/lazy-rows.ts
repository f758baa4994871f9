import { poll } from "@buchmann/runtime";
import { bitLength, largestSize } from "../integer/index.ts";
import { addScaled, dot, floatRows } from "./floats.ts";

/** Rows longer than about this many bits are scaled down before they become doubles. */
const ROW_BITS = 400;
const EXACT_LIMIT = 4e15;

export const timesPowerOfTwo = (x: number, exponent: number): number =>
  exponent === 0 ? x : x * 2 ** Math.max(-600, Math.min(600, exponent));

function addMultiple(row: bigint[], other: readonly bigint[], factor: bigint): void {
  if (factor === 1n) for (let j = 0; j < row.length; j++) row[j] += other[j];
  else if (factor === -1n) for (let j = 0; j < row.length; j++) row[j] -= other[j];
  else for (let j = 0; j < row.length; j++) if (other[j] !== 0n) row[j] += factor * other[j];
}

/** Replaces the rows by transform·rows, and the transform by the identity. */
function applyTransform(rows: bigint[][], transform: readonly Float64Array[]): void {
  const old = rows.slice();
  for (let i = 0; i < rows.length; i++) {
    const weights = transform[i];
    let sum: bigint[] | undefined;
    let shared = false;
    for (let j = 0; j < rows.length; j++) {
      if (weights[j] === 0) continue;
      if (sum === undefined) {
        const factor = BigInt(weights[j]);
        shared = factor === 1n;
        sum = shared ? old[j] : old[j].map((c) => c * factor);
        continue;
      }
      if (shared) sum = sum.slice();
      shared = false;
      addMultiple(sum, old[j], BigInt(weights[j]));
    }
    rows[i] = sum ?? old[i];
    weights.fill(0)[i] = 1;
    if (!shared && rows.length > 16) poll();
  }
}

function swapWithPrevious<Row>(rows: Row[], k: number): void {
  const row = rows[k];
  rows[k] = rows[k - 1];
  rows[k - 1] = row;
}

/**
 * Integer rows under unimodular operations. As in Lehmer's gcd, operations pile up in a matrix of doubles, which is
 * exact, and reach the long integers only when `flush` is called. `dual` undergoes the inverse transposed operations.
 */
export class LazyRows {
  /** After `read`: the power of 2 that was taken out, and the size of the terms that were summed. */
  exponent = 0;
  magnitude = 0;
  private dirty = false;
  private readonly pending: Float64Array[];
  private readonly pendingDual: Float64Array[];
  private readonly rounded: Float64Array[];
  private readonly exponents: Float64Array;
  private readonly sizes: Float64Array;
  /** The integer row that each entry of `rounded` was made from. Rows are replaced, never changed. */
  private readonly sources: (bigint[] | undefined)[];

  constructor(
    private readonly rows: bigint[][],
    private readonly weights: readonly number[],
    private readonly dual: bigint[][] | undefined,
  ) {
    const n = rows.length;
    const floats = floatRows(3 * n + 2, Math.max(n, weights.length));
    this.pending = floats.slice(0, n);
    this.pendingDual = floats.slice(n, 2 * n);
    this.rounded = floats.slice(2 * n, 3 * n);
    this.exponents = floats[3 * n];
    this.sizes = floats[3 * n + 1];
    this.sources = rows.map(() => undefined);
    for (let i = 0; i < n; i++) {
      this.pending[i][i] = 1;
      this.pendingDual[i][i] = 1;
    }
  }

  private round(i: number): void {
    const { weights } = this;
    const row = this.rows[i];
    const rounded = this.rounded[i];
    this.sources[i] = row;
    for (let exponent = 0; ; exponent = bitLength(largestSize(row.slice(0, weights.length))) - ROW_BITS) {
      let square = 0;
      for (let j = 0; j < weights.length; j++) {
        rounded[j] = Number(exponent === 0 ? row[j] : row[j] >> BigInt(exponent)) * weights[j];
        square += rounded[j] * rounded[j];
      }
      this.exponents[i] = exponent;
      this.sizes[i] = Math.sqrt(square);
      if (square < 1e250) return;
    }
  }

  /** Writes the weighted part of row k, over 2^exponent, and returns its length. */
  read(k: number, into: Float64Array): number {
    const n = this.rows.length;
    const factors = this.pending[k];
    this.exponent = 0;
    this.magnitude = 0;
    for (let i = 0; i < n; i++) {
      if (factors[i] === 0) continue;
      if (this.sources[i] !== this.rows[i]) this.round(i);
      this.exponent = Math.max(this.exponent, this.exponents[i]);
    }
    const width = this.weights.length;
    for (let j = 0; j < width; j++) into[j] = 0;
    for (let i = 0; i < n; i++) {
      if (factors[i] === 0) continue;
      const factor = timesPowerOfTwo(factors[i], this.exponents[i] - this.exponent);
      addScaled(into, factor, this.rounded[i], width);
      this.magnitude += Math.abs(factor) * this.sizes[i];
    }
    return Math.sqrt(dot(into, into, width));
  }

  /** Takes factor·2^shift times row i from row k. */
  subtract(k: number, i: number, factor: number, shift: number): void {
    const n = this.rows.length;
    const own = this.pending[k];
    const other = this.pending[i];
    const ownDual = this.pendingDual[k];
    const otherDual = this.pendingDual[i];
    let size = 0;
    for (let j = 0; j < n; j++) size += Math.abs(own[j]) + Math.abs(factor * other[j]);
    if (this.dual) for (let j = 0; j < n; j++) size += Math.abs(otherDual[j]) + Math.abs(factor * ownDual[j]);
    if (shift === 0 && size < EXACT_LIMIT) {
      addScaled(own, -factor, other, n);
      if (this.dual) addScaled(otherDual, factor, ownDual, n);
      this.dirty = true;
      return;
    }
    this.flush();
    const exact = BigInt(factor) << BigInt(shift);
    this.rows[k] = this.rows[k].slice();
    addMultiple(this.rows[k], this.rows[i], -exact);
    if (this.dual) addMultiple(this.dual[i], this.dual[k], exact);
  }

  /** Exchanges rows k − 1 and k. */
  swap(k: number): void {
    swapWithPrevious(this.pending, k);
    swapWithPrevious(this.pendingDual, k);
    this.dirty = true;
  }

  flush(): void {
    if (!this.dirty) return;
    applyTransform(this.rows, this.pending);
    if (this.dual) applyTransform(this.dual, this.pendingDual);
    this.dirty = false;
  }
}
