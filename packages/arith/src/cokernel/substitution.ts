// Carries results from the dense core back through the pivots of an elimination.
import { poll } from "@buchmann/runtime";
import { mod } from "../integer/index.ts";
import type { Presentation } from "./characters.ts";
import type { Elimination } from "./elimination.ts";
import type { SparseRow } from "./elimination-kernel.ts";
import { columnsOf, entryBits, pack, type Rows, unpack } from "./packed.ts";

/** The images of all columns, from those of the core's columns. */
export function extendImages(
  { columns, pivots, columnCount }: Elimination,
  { invariants, images }: Presentation,
): Rows {
  const all = new Array<readonly bigint[]>(columnCount).fill([]);
  columns.forEach((column, j) => {
    all[column] = images[j];
  });
  for (const { column, sign, entries } of pivots.toReversed()) {
    if (entries.length > 100) poll();
    all[column] = invariants.map((invariant, i) => {
      let sum = 0n;
      for (let j = 0; j < entries.length; j += 2) {
        if (entries[j] !== column) sum += BigInt(entries[j + 1]) * all[entries[j]][i];
      }
      return mod(sign > 0 ? -sum : sum, invariant);
    });
  }
  return all;
}

/** Rewrites combinations of the eliminated rows numbered `indices` as combinations of the rows as they were added. */
export function originalCombinations(
  { pivots, rowCount }: Elimination,
  indices: readonly number[],
  vectors: Rows,
): Rows {
  const margin = 40;
  const columns = columnsOf(vectors, indices.length);
  for (let width = entryBits(vectors) + 32 + margin; ; width *= 2) {
    const packed = new Array<bigint>(rowCount).fill(0n);
    indices.forEach((index, j) => {
      packed[index] = pack(columns[j], width);
    });
    for (const { row, targets } of pivots.toReversed()) {
      if (targets.length > 100) poll();
      let sum = 0n;
      for (let j = 0; j < targets.length; j += 2) {
        const value = packed[targets[j]];
        const multiple = targets[j + 1];
        sum = multiple === 1 ? sum - value : multiple === -1 ? sum + value : sum - BigInt(multiple) * value;
      }
      packed[row] = sum;
    }
    // The least entry that overflowed would have had to skip the whole margin; `inKernel` is the proof.
    const unpacked = packed.map((value) => unpack(value, vectors.length, width));
    if (entryBits(unpacked) <= width - margin) return columnsOf(unpacked, vectors.length);
  }
}

/** Whether Σ vector[i]·rows[i] = 0 for every vector, exactly. */
export function inKernel(vectors: Rows, rows: readonly SparseRow[]): boolean {
  // Exponents are safe integers and there are fewer than 2³² rows, so no entry of a sum can reach into the next.
  const width = entryBits(vectors) + 53 + 33;
  const sums: bigint[] = [];
  columnsOf(vectors, rows.length).forEach((multiples, i) => {
    const packed = pack(multiples, width);
    if (packed === 0n) return;
    if (i % 256 === 255) poll();
    const { columns, exponents } = rows[i];
    for (let j = 0; j < columns.length; j++) {
      sums[columns[j]] = (sums[columns[j]] ?? 0n) + (exponents[j] === 1 ? packed : BigInt(exponents[j]) * packed);
    }
  });
  return sums.every((sum) => sum === 0n);
}
