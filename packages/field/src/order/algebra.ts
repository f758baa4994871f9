import { combineSmall, kernelSmall, modSmall, type SmallMatrix, transpose, zeroVector } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";

/** An order modulo a prime p < 2²⁶, by its multiplication table. The first basis element is 1. */
export interface Algebra {
  readonly p: number;
  readonly table: readonly SmallMatrix[];
}

/** A symmetric table from its entries with j ≤ i. */
export function symmetricTable<Entry>(n: number, entry: (i: number, j: number) => Entry): Entry[][] {
  const table: Entry[][] = [];
  for (let i = 0; i < n; i++) {
    if (n > 16) poll();
    table.push([]);
    for (let j = 0; j <= i; j++) {
      const value = entry(i, j);
      table[i].push(value);
      if (j < i) table[j].push(value);
    }
  }
  return table;
}

export function reduceVector(vector: readonly number[], m: number): number[] {
  const residues: number[] = [];
  for (let i = 0; i < vector.length; i++) residues.push(modSmall(vector[i], m));
  return residues;
}

export function matrixIn({ p, table }: Algebra, a: readonly number[]): number[][] {
  if (a.length > 16) poll();
  return table.map((products) => combineSmall(a, products, p));
}

export const multiplyIn = (algebra: Algebra, a: readonly number[], b: readonly number[]): number[] =>
  combineSmall(a, matrixIn(algebra, b), algebra.p);

/** The positive power of the element that multiplies by `matrix`. */
export function powerIn(algebra: Algebra, matrix: SmallMatrix, exponent: number): readonly number[] {
  if (exponent > matrix.length + 1 && exponent % 2 === 0) {
    const half = powerIn(algebra, matrix, exponent / 2);
    return multiplyIn(algebra, half, half);
  }
  return exponent === 1 ? matrix[0] : combineSmall(powerIn(algebra, matrix, exponent - 1), matrix, algebra.p);
}

/** The matrix of x ↦ xᵖ. */
export const frobeniusMatrix = (algebra: Algebra): SmallMatrix =>
  algebra.table.map((matrix) => powerIn(algebra, matrix, algebra.p));

/** A power of the Frobenius map that kills all nilpotents, and nothing else. */
export function stableFrobenius(frobenius: SmallMatrix, p: number): SmallMatrix {
  let matrix = frobenius;
  for (let q = p; q < frobenius.length; q *= q) {
    const previous = matrix;
    matrix = previous.map((row) => combineSmall(row, previous, p));
  }
  return matrix;
}

/** The nilpotents, in the form that `kernelSmall` gives. For p > n they are the kernel of the trace form. */
export function nilradical(algebra: Algebra): number[][] {
  const { p, table } = algebra;
  const n = table.length;
  if (p <= n) return kernelSmall(stableFrobenius(frobeniusMatrix(algebra), p), p);
  const traces = zeroVector(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) traces[i] = modSmall(traces[i] + table[i][j][j], p);
  return kernelSmall(
    table.map((products) => combineSmall(traces, transpose(products), p)),
    p,
  );
}
