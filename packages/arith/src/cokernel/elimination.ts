import { poll } from "@buchmann/runtime";

/** A sparse integer vector with distinct columns. */
export interface SparseRow {
  readonly columns: readonly number[];
  readonly exponents: readonly number[];
}

/** Row `row`, with `sign` = ±1 in `column` and `rest` elsewhere, was subtracted `multiples[i]` times from `targets[i]`. */
export interface Pivot {
  readonly row: number;
  readonly column: number;
  readonly sign: number;
  readonly weight: number;
  readonly rest: SparseRow;
  readonly targets: number[];
  readonly multiples: number[];
}

interface LiveRow {
  readonly index: number;
  readonly entries: Int32Array;
  /** The sum of the entries' sizes. */
  weight: number;
}

/** No pivot is taken that would add more than this to a row's weight. */
const GROWTH_LIMIT = 2 ** 26;
/** A row that would leave 32 bits is dropped: the lattice only shrinks, so its index stays a multiple of the true one. */
const WEIGHT_LIMIT = 2 ** 31 - 1;

/**
 * Structured Gaussian elimination over ℤ with pivots ±1, lightest column first. The quotient of ℤ^columns by the rows
 * is that of the columns that are left by the rows that are left. Rows may be added at any time.
 */
export class Elimination {
  readonly pivots: Pivot[] = [];
  rowCount = 0;
  /** The columns and rows that are left. */
  columns: number[] = [];
  rows: LiveRow[] = [];
  private readonly counts: Int32Array;

  constructor(readonly columnCount: number) {
    for (let column = 0; column < columnCount; column++) this.columns.push(column);
    this.counts = new Int32Array(columnCount);
  }

  add(added: readonly SparseRow[]): void {
    const size = this.columnCount;
    const storage = new Int32Array(size * added.length);
    added.forEach(({ columns, exponents }, i) => {
      const row = { index: this.rowCount++, entries: storage.subarray(i * size, (i + 1) * size), weight: 0 };
      for (let j = 0; j < columns.length; j++) {
        if (exponents[j] === 0) continue;
        row.entries[columns[j]] = exponents[j];
        row.weight += Math.abs(exponents[j]);
        this.counts[columns[j]]++;
      }
      if (i % 64 === 63) poll();
      if (row.weight > WEIGHT_LIMIT) this.drop(row);
      else if (this.pivots.every((pivot) => row.entries[pivot.column] === 0 || this.subtract(row, pivot))) {
        this.rows.push(row);
      }
    });
  }

  /** Takes at most `limit` pivots. Returns whether there may be more. */
  eliminate(limit: number): boolean {
    const { counts } = this;
    const start = this.pivots.length;
    const open = this.columns.filter((column) => counts[column] > 0);
    while (open.length > 0 && this.pivots.length < start + limit) {
      let lightest = open.length - 1;
      for (let i = lightest - 1; i >= 0; i--) if (counts[open[i]] < counts[open[lightest]]) lightest = i;
      this.pivotOn(open[lightest]);
      open[lightest] = open[open.length - 1];
      open.pop();
    }
    return this.pivots.length > start;
  }

  private pivotOn(column: number): void {
    const meeting: LiveRow[] = [];
    let best: LiveRow | undefined;
    let greatest = 0;
    for (const row of this.rows) {
      const size = Math.abs(row.entries[column]);
      if (size === 0) continue;
      meeting.push(row);
      if (size > greatest) greatest = size;
      if (size === 1 && (best === undefined || row.weight < best.weight)) best = row;
    }
    if (best === undefined || best.weight * greatest > GROWTH_LIMIT) return;
    if (meeting.length > 50) poll();

    this.columns.splice(this.columns.indexOf(column), 1);
    const rest = { columns: [] as number[], exponents: [] as number[] };
    for (const other of this.columns) {
      if (best.entries[other] === 0) continue;
      rest.columns.push(other);
      rest.exponents.push(best.entries[other]);
      this.counts[other]--;
    }
    const { index, weight } = best;
    const pivot = { row: index, column, sign: best.entries[column], weight, rest, targets: [], multiples: [] };
    this.pivots.push(pivot);
    for (const row of meeting) {
      if (row === best || !this.subtract(row, pivot)) this.rows.splice(this.rows.indexOf(row), 1);
    }
  }

  /** Clears the pivot's column in a row. Returns false if the row had to be dropped. */
  private subtract(row: LiveRow, pivot: Pivot): boolean {
    const { entries } = row;
    const { counts } = this;
    const { columns, exponents } = pivot.rest;
    const multiple = entries[pivot.column] * pivot.sign;
    if (row.weight + Math.abs(multiple) * pivot.weight > WEIGHT_LIMIT) {
      this.drop(row);
      return false;
    }
    let weight = row.weight - Math.abs(multiple);
    entries[pivot.column] = 0;
    for (let j = 0; j < columns.length; j++) {
      const column = columns[j];
      const before = entries[column];
      const after = (before - Math.imul(multiple, exponents[j])) | 0;
      entries[column] = after;
      weight += Math.abs(after) - Math.abs(before);
      if (before === 0) counts[column]++;
      else if (after === 0) counts[column]--;
    }
    row.weight = weight;
    pivot.targets.push(row.index);
    pivot.multiples.push(multiple);
    return true;
  }

  private drop(row: LiveRow): void {
    for (const column of this.columns) if (row.entries[column] !== 0) this.counts[column]--;
  }
}
