import { instantiate, type KernelMemory, reserve } from "@buchmann/runtime";
import { wasm } from "../../generated/elimination.ts";

/** A sparse integer vector with distinct columns. */
export interface SparseRow {
  readonly columns: readonly number[];
  readonly exponents: readonly number[];
}

/** A row with `sign` = ±1 in `column`, which was subtracted from others to clear that column. */
export interface Pivot {
  readonly row: number;
  readonly column: number;
  readonly sign: number;
  /** The sum of the entries' sizes. */
  readonly weight: number;
  /** Column, value, column, value and so on. The pivot's own column is among them. */
  readonly entries: Int32Array;
  /** Likewise, each row that it was subtracted from, and the multiple. */
  targets: Int32Array;
}

/** The exports of assembly/elimination. */
interface Exports {
  readonly memory: KernelMemory;
  readonly report: { readonly value: number };
  configure(rows: number, columns: number): number;
  writeRow(row: number, label: number, length: number): void;
  readRow(row: number): number;
  clearColumn(column: number, sign: number, weight: number, pairs: number, length: number): number;
  eliminate(): number;
}

const WEIGHT_LIMIT = 2 ** 31 - 1;
const MOST_IDLE_BYTES = 2 ** 24;

let idle: Exports | undefined;

/**
 * A matrix of 32-bit integers under elimination. It has a kernel to itself until `release`, since others may run in
 * its pauses. A row that would leave 32 bits is dropped.
 */
export class EliminationKernel {
  private readonly exports: Exports;
  private readonly report: Int32Array;
  private readonly labels: number[] = [];

  constructor(rowCount: number, columnCount: number) {
    const exports = idle ?? instantiate<Exports>(wasm);
    idle = undefined;
    const bytes = exports.configure(rowCount, columnCount) >>> 0;
    new Uint8Array(exports.memory.buffer).fill(0, exports.report.value, bytes);
    reserve(exports.memory, bytes);
    this.report = new Int32Array(exports.memory.buffer, exports.report.value);
    this.exports = exports;
  }

  write(label: number, { columns, exponents }: SparseRow): void {
    const { report } = this;
    let weight = 0;
    for (let j = 0; j < columns.length; j++) {
      report[2 * j] = columns[j];
      report[2 * j + 1] = exponents[j];
      weight += Math.abs(exponents[j]);
    }
    if (weight <= WEIGHT_LIMIT) this.exports.writeRow(this.labels.push(label) - 1, label, columns.length);
  }

  /** Clears the column of an earlier pivot, and adds to its targets. */
  replay(pivot: Pivot): void {
    const { report } = this;
    const { column, sign, weight, entries, targets } = pivot;
    report.set(entries);
    const added = 2 * this.exports.clearColumn(column, sign, weight, report.byteOffset, entries.length / 2);
    if (added === 0) return;
    pivot.targets = new Int32Array(targets.length + added);
    pivot.targets.set(targets);
    pivot.targets.set(report.subarray(entries.length, entries.length + added), targets.length);
  }

  /** Works for some milliseconds, and appends the pivots that it took. Returns whether there may be more. */
  eliminate(pivots: Pivot[]): boolean {
    const length = this.exports.eliminate();
    if (length < 0) return false;
    const records = this.report.slice(0, length);
    for (let at = 0; at < length; ) {
      const middle = at + 6 + 2 * records[at + 4];
      const end = middle + 2 * records[at + 5];
      pivots.push({
        row: records[at],
        column: records[at + 1],
        sign: records[at + 2],
        weight: records[at + 3],
        entries: records.subarray(at + 6, middle),
        targets: records.subarray(middle, end),
      });
      at = end;
    }
    return true;
  }

  /** The rows that are left, as pairs (column, value) that are valid until the next is read. */
  *rows(): Generator<{ label: number; pairs: Int32Array }> {
    for (let row = 0; row < this.labels.length; row++) {
      const length = this.exports.readRow(row);
      if (length >= 0) yield { label: this.labels[row], pairs: this.report.subarray(0, 2 * length) };
    }
  }

  release(): void {
    if (this.exports.memory.buffer.byteLength <= MOST_IDLE_BYTES) idle = this.exports;
  }
}
