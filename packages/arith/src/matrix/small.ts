import { invertSmall, modSmall } from "../integer/index.ts";

/** Rows of residues in [0, p), for a prime p < 2²⁶. */
export type SmallMatrix = readonly (readonly number[])[];

export function zeroVector(length: number): number[] {
  const vector: number[] = [];
  for (let i = 0; i < length; i++) vector.push(0);
  return vector;
}

export function unitVector(length: number, at: number): number[] {
  const vector = zeroVector(length);
  vector[at] = 1;
  return vector;
}

/** Σ weights[i]·rows[i] modulo m, for nonnegative weights with (weight + 2)·m ≤ 2⁵³. */
export function combineSmall(weights: readonly number[], rows: SmallMatrix, m: number): number[] {
  const width = rows[0].length;
  const sum = zeroVector(width);
  const room = Number.MAX_SAFE_INTEGER / m - 2;
  let load = 0;
  for (let i = 0; i < rows.length; i++) {
    const weight = weights[i];
    if (weight === 0) continue;
    load += weight;
    if (load > room) {
      for (let j = 0; j < width; j++) sum[j] = modSmall(sum[j], m);
      load = weight;
    }
    const row = rows[i];
    for (let j = 0; j < width; j++) sum[j] += weight * row[j];
  }
  for (let j = 0; j < width; j++) sum[j] = modSmall(sum[j], m);
  return sum;
}

export const transpose = <T>(rows: readonly (readonly T[])[]): T[][] =>
  rows[0].map((_, j) => rows.map((row) => row[j]));

/** The nonzero rows of the reduced echelon form, and the column of the leading 1 of each. */
export function echelonSmall(matrix: SmallMatrix, p: number): { rows: number[][]; pivots: number[] } {
  const rows = matrix.map((row) => row.slice());
  const width = rows.length > 0 ? rows[0].length : 0;
  const pivots: number[] = [];
  for (let column = 0; column < width && pivots.length < rows.length; column++) {
    const rank = pivots.length;
    let at = rank;
    while (at < rows.length && rows[at][column] === 0) at++;
    if (at === rows.length) continue;
    const top = rows[at];
    rows[at] = rows[rank];
    rows[rank] = top;
    const inverse = invertSmall(top[column], p);
    if (inverse !== 1) for (let j = column; j < width; j++) top[j] = modSmall(top[j] * inverse, p);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const factor = row[column];
      if (factor === 0 || i === rank) continue;
      for (let j = column; j < width; j++) row[j] = modSmall(row[j] - factor * top[j], p);
    }
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots };
}

/**
 * A basis of the vectors x with Σ xᵢ·rows[i] = 0. The last nonzero entry of each is a 1, in a place where the others
 * have 0, and these places ascend.
 */
export function kernelSmall(matrix: SmallMatrix, p: number): number[][] {
  const { rows, pivots } = echelonSmall(transpose(matrix), p);
  const kernel: number[][] = [];
  for (let free = 0, rank = 0; free < matrix.length; free++) {
    if (rank < pivots.length && pivots[rank] === free) {
      rank++;
      continue;
    }
    const vector = unitVector(matrix.length, free);
    for (let i = 0; i < rank; i++) vector[pivots[i]] = modSmall(-rows[i][free], p);
    kernel.push(vector);
  }
  return kernel;
}
