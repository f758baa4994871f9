import { type Control, poll } from "@buchmann/runtime";
import { EliminationKernel, type Pivot, type SparseRow } from "./elimination-kernel.ts";

/** What elimination has left of the row that was added as number `index`. */
export interface CoreRow {
  readonly index: number;
  /** One for each column that is left. */
  readonly entries: readonly number[];
  /** The sum of the entries' sizes. */
  readonly weight: number;
}

/**
 * Structured Gaussian elimination over ℤ with pivots ±1. The quotient of ℤ^columns by the rows is that of the columns
 * that are left by the rows that are left. A row that grows too large is dropped: the lattice only shrinks, so its
 * index stays a multiple of the true one.
 */
export class Elimination {
  readonly pivots: Pivot[] = [];
  rowCount = 0;
  /** The columns and rows that are left. */
  columns: number[] = [];
  rows: CoreRow[] = [];

  constructor(readonly columnCount: number) {
    for (let column = 0; column < columnCount; column++) this.columns.push(column);
  }

  /** Adds rows, and takes all the pivots that it can. */
  async eliminate(added: readonly SparseRow[], control: Control): Promise<void> {
    const kernel = new EliminationKernel(this.rows.length + added.length, this.columnCount);
    for (const { index, entries } of this.rows) kernel.write(index, { columns: this.columns, exponents: entries });
    await control.step(() => this.enter(kernel, added));
    while (await control.step(() => kernel.eliminate(this.pivots)));
    const isCleared = new Uint8Array(this.columnCount);
    for (const { column } of this.pivots) isCleared[column] = 1;
    this.columns = this.columns.filter((column) => !isCleared[column]);
    this.rows = this.coreOf(kernel);
  }

  /** Adds rows, and leaves the columns and the earlier rows as they are. */
  append(added: readonly SparseRow[]): void {
    const kernel = new EliminationKernel(added.length, this.columnCount);
    this.enter(kernel, added);
    this.rows = this.rows.concat(this.coreOf(kernel));
  }

  private enter(kernel: EliminationKernel, added: readonly SparseRow[]): void {
    for (const row of added) kernel.write(this.rowCount++, row);
    for (const pivot of this.pivots) {
      if (pivot.entries.length > 100) poll();
      kernel.replay(pivot);
    }
  }

  private coreOf(kernel: EliminationKernel): CoreRow[] {
    const positions = new Int32Array(this.columnCount);
    this.columns.forEach((column, position) => {
      positions[column] = position;
    });
    const rows: CoreRow[] = [];
    for (const { label, pairs } of kernel.rows()) {
      const entries = new Array<number>(this.columns.length).fill(0);
      let weight = 0;
      for (let j = 0; j < pairs.length; j += 2) {
        entries[positions[pairs[j]]] = pairs[j + 1];
        weight += Math.abs(pairs[j + 1]);
      }
      rows.push({ index: label, entries, weight });
    }
    kernel.release();
    return rows;
  }
}
