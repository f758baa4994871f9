import { combineRows, type IntegerMatrix, zeroVector } from "@buchmann/arith";
import { cached } from "../cached.ts";

/** Integer arithmetic in doubles is exact while a bound computed in doubles stays below this. */
export const EXACT_LIMIT = 9e15;

const TINY = 64;
let tinyIntegers: bigint[] | undefined;

export function toIntegers(values: ArrayLike<number>): bigint[] {
  tinyIntegers ??= Array.from({ length: 2 * TINY }, (_, i) => BigInt(i - TINY));
  const integers: bigint[] = [];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    integers.push(value < TINY && value >= -TINY ? tinyIntegers[value + TINY] : BigInt(value));
  }
  return integers;
}

export function toDoubles(values: readonly bigint[]): number[] {
  const doubles: number[] = [];
  for (let i = 0; i < values.length; i++) doubles.push(Number(values[i]));
  return doubles;
}

/** The sum of the absolute values. */
export function sizeOf(values: readonly number[]): number {
  let size = 0;
  for (let i = 0; i < values.length; i++) size += Math.abs(values[i]);
  return size;
}

/** An integer matrix rounded to doubles, with its largest absolute value. */
export interface Rounded {
  readonly rows: readonly (readonly number[])[];
  readonly largest: number;
}

export function withLargest(rows: readonly (readonly number[])[]): Rounded {
  let largest = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    for (let j = 0; j < row.length; j++) largest = Math.max(largest, Math.abs(row[j]));
  }
  return { rows, largest };
}

export const rounded = cached(
  (matrix: IntegerMatrix) => matrix,
  (matrix) => withLargest(matrix.map(toDoubles)),
);

/** Σ weights[i]·rows[i], or undefined if doubles might not hold it exactly. */
export function combineInDoubles(weights: readonly number[], { rows, largest }: Rounded): number[] | undefined {
  if (!(sizeOf(weights) * largest < EXACT_LIMIT)) return undefined;
  const sum = zeroVector(rows[0].length);
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    if (weight === 0) continue;
    const row = rows[i];
    for (let j = 0; j < sum.length; j++) sum[j] += weight * row[j];
  }
  return sum;
}

/** Σ weights[i]·matrix[i], for a matrix that is used again and again and never changes. */
export function applyMatrix(weights: readonly bigint[], matrix: IntegerMatrix): bigint[] {
  const sum = combineInDoubles(toDoubles(weights), rounded(matrix));
  return sum ? toIntegers(sum) : combineRows(weights, matrix);
}
