import { ensure, poll } from "@buchmann/runtime";
import { invertModulo, mod } from "../integer/index.ts";
import { transpose } from "./small.ts";

export type IntegerMatrix = readonly (readonly bigint[])[];

export function scalarMatrix(n: number, scalar: bigint): bigint[][] {
  const rows: bigint[][] = [];
  for (let i = 0; i < n; i++) {
    rows.push(new Array<bigint>(n).fill(0n));
    rows[i][i] = scalar;
  }
  return rows;
}

/** Σ weights[i]·rows[i]. Missing weights are 0. */
export function combineRows(weights: readonly bigint[], rows: IntegerMatrix): bigint[] {
  const sum = new Array<bigint>(rows[0].length).fill(0n);
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    if (weight === 0n) continue;
    const row = rows[i];
    for (let j = 0; j < sum.length; j++) if (row[j] !== 0n) sum[j] += weight * row[j];
  }
  return sum;
}

export function multiplyMatrices(a: IntegerMatrix, b: IntegerMatrix): bigint[][] {
  return a.map((row) => {
    if (b.length > 16) poll();
    return combineRows(row, b);
  });
}

/** The integer x with Σ xᵢ·rows[i] = vector, for nonsingular lower triangular rows; undefined if there is none. */
export function solveTriangular(rows: IntegerMatrix, vector: readonly bigint[]): bigint[] | undefined {
  const x = vector.slice();
  for (let i = rows.length - 1; i >= 0; i--) {
    if (x[i] === 0n) continue;
    const row = rows[i];
    const q = x[i] / row[i];
    if (q * row[i] !== x[i]) return undefined;
    x[i] = q;
    for (let j = 0; j < i; j++) if (row[j] !== 0n) x[j] -= q * row[j];
  }
  return x;
}

/** `solveTriangular` for a vector that must lie in the lattice. */
export function triangularCoordinates(rows: IntegerMatrix, vector: readonly bigint[]): bigint[] {
  const x = solveTriangular(rows, vector);
  ensure(x, "a vector lies in its lattice");
  return x;
}

/** `kernelSmall` for any modulus. May throw a `ZeroDivisor`. */
export function kernelModulo(matrix: IntegerMatrix, m: bigint): bigint[][] {
  const rows = transpose(matrix).map((row) => row.map((c) => mod(c, m)));
  const pivots: number[] = [];
  const kernel: bigint[][] = [];
  for (let column = 0; column < matrix.length; column++) {
    poll();
    const rank = pivots.length;
    const at = rows.findIndex((row, i) => i >= rank && row[column] !== 0n);
    if (at < 0) {
      const vector = matrix.map((_, i): bigint => (i === column ? 1n : 0n));
      for (let i = 0; i < rank; i++) vector[pivots[i]] = mod(-rows[i][column], m);
      kernel.push(vector);
      continue;
    }
    const inverse = invertModulo(rows[at][column], m);
    const top = rows[at].map((c) => (c * inverse) % m);
    rows[at] = rows[rank];
    rows[rank] = top;
    for (const row of rows) {
      const factor = row[column];
      if (factor === 0n || row === top) continue;
      for (let j = column; j < row.length; j++) row[j] = mod(row[j] - factor * top[j], m);
    }
    pivots.push(column);
  }
  return kernel;
}
