import { even, workspace } from "./linear-kernel.ts";

export type DenseRows = readonly (readonly number[])[];

const moduli: number[] = [];

/** The primes below 2²², descending. */
export function wordPrime(index: number): number {
  for (let p = (moduli.at(-1) ?? 2 ** 22 + 1) - 2; moduli.length <= index; p -= 2) {
    let divisor = 3;
    while (divisor < 2048 && p % divisor !== 0) divisor += 2;
    if (divisor > 2048) moduli.push(p);
  }
  return moduli[index];
}

function eliminate(rows: DenseRows, columns: number, sides: DenseRows, p: number) {
  const start = even(columns);
  const stride = start + even(sides.length);
  const order = rows.length * stride;
  const report = order + stride;
  const { kernel, heap } = workspace(report + columns + 1);
  for (let i = 0; i < rows.length; i++) {
    heap.set(rows[i], i * stride);
    for (let j = 0; j < sides.length; j++) heap[i * stride + start + j] = sides[j][i];
  }
  for (let j = 0; j < columns; j++) heap[order + j] = j;
  const rank = kernel.echelon(0, 8 * stride, rows.length, columns, p, 8 * report);
  return { kernel, heap, start, stride, order, report, rank };
}

/** The first rows that are independent modulo p, and the columns that they leave without a pivot. */
export function rankProfile(rows: DenseRows, columns: number, p: number): { independent: number[]; missing: number[] } {
  const { heap, order, report, rank } = eliminate(rows, columns, [], p);
  const read = (from: number, count: number) => Array.from(heap.subarray(from, from + count), (value) => value | 0);
  return { independent: read(report + 1, rank), missing: read(order + rank, columns - rank) };
}

/**
 * Solves Az = v modulo p for each v in `sides`. Gives the solutions one after the other, then det A; or undefined if A
 * is singular modulo p. With `scaled`, the solutions are multiplied by det A.
 */
export function solveModulo(matrix: DenseRows, sides: DenseRows, p: number, scaled: boolean): number[] | undefined {
  const size = matrix.length;
  const { kernel, heap, start, stride, order, report, rank } = eliminate(matrix, size, sides, p);
  if (rank < size) return undefined;
  kernel.backSubstitute(0, 8 * stride, size);
  const residues = new Array<number>(size * sides.length + 1).fill(0);
  const factor = scaled ? heap[report] : 1;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < sides.length; j++) {
      const value = factor * heap[i * stride + start + j];
      residues[j * size + heap[order + i]] = (value - p * Math.round(value / p)) | 0;
    }
  }
  residues[size * sides.length] = heap[report] | 0;
  return residues;
}
