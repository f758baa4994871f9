import { type Control, ensure } from "@buchmann/runtime";
import { divideBy, imagesUnder, type Presentation, presentSquare } from "./characters.ts";
import { solveCongruences } from "./congruences.ts";
import { type CoreRow, Elimination } from "./elimination.ts";
import type { SparseRow } from "./elimination-kernel.ts";
import { rankProfile, wordPrime } from "./modular.ts";
import { matrixProduct, type Rows } from "./packed.ts";
import { solveIntegral } from "./solve.ts";
import { extendImages, originalCombinations } from "./substitution.ts";

/**
 * A sublattice of ℤⁿ that grows by sparse rows, with its quotient and the dependencies between its rows.
 *
 * Sparse elimination leaves a dense core. Once that has full rank, a square part of it is fixed and solved modulo
 * word-size primes. Every other row is then only an element of the square part's finite quotient, so that entries
 * never outgrow the determinant and later rows cost little.
 */
export class RelationLattice {
  private readonly elimination: Elimination;
  private rankTests = 0;
  private square: readonly CoreRow[] | undefined;
  private squareQuotient: Presentation | undefined;

  constructor(
    readonly columnCount: number,
    private readonly control: Control,
  ) {
    this.elimination = new Elimination(columnCount);
  }

  get rowCount(): number {
    return this.elimination.rowCount;
  }

  /** The size of the dense core. */
  get core(): { rows: number; columns: number } {
    return { rows: this.elimination.rows.length, columns: this.elimination.columns.length };
  }

  /** Adds rows, and gives the columns that still lack a pivot. There are none only if the rank is full. */
  async add(rows: readonly SparseRow[]): Promise<number[]> {
    const { elimination, control } = this;
    if (this.square !== undefined) {
      await control.step(() => elimination.append(rows));
      return [];
    }
    await elimination.eliminate(rows, control);
    const core = elimination.rows.toSorted((a, b) => a.weight - b.weight);
    // A new prime each time, since any one of them might divide the index.
    const p = wordPrime(this.rankTests++);
    const entries = core.map((row) => row.entries);
    const { independent, missing } = rankProfile(entries, elimination.columns.length, p);
    if (missing.length === 0) this.square = independent.map((i) => core[i]);
    return missing.map((j) => elimination.columns[j]);
  }

  /** The invariant factors of the quotient, and a function that gives the image in it of every column. */
  async quotient(): Promise<{ invariants: readonly bigint[]; images: () => Rows }> {
    const { presentation, spare } = await this.solved();
    const quotient = await this.control.step(() => divideBy(presentation, imagesUnder(presentation, integers(spare))));
    return { invariants: quotient.invariants, images: () => extendImages(this.elimination, quotient) };
  }

  /**
   * Short combinations of the rows that vanish, each with an entry for every row. They are a basis of all such
   * combinations if there are at most `limit` spare rows; else the oldest and the newest spare rows are used.
   */
  async dependencies(limit: number): Promise<Rows> {
    const { square, presentation, spare: all } = await this.solved();
    // Rows that the square part already spans do nothing to shorten the others' dependencies, so they get less room.
    const images = all.length > limit ? imagesUnder(presentation, integers(all)) : [];
    const isSpanned = all.map((_, i) => images[i]?.every((x) => x === 0n));
    const useful = oldestAndNewest(
      all.filter((_, i) => !isSpanned[i]),
      limit,
    );
    const spanned = oldestAndNewest(
      all.filter((_, i) => isSpanned[i]),
      Math.max(limit >> 2, limit - useful.length),
    );
    const spare = [...useful, ...spanned];
    if (spare.length === 0) return [];
    const rows = integers(spare);
    const onSpare = await solveCongruences(imagesUnder(presentation, rows), presentation.invariants, this.control);
    const transposed = square.map((_, j) => square.map(({ entries }) => -entries[j] | 0));
    const onSquare =
      square.length > 0 ? await solveIntegral(transposed, matrixProduct(onSpare, rows), this.control) : [];
    const vectors = onSpare.map((vector, i) => vector.concat(onSquare[i] ?? []));
    const indices = [...spare, ...square].map((row) => row.index);
    return this.control.step(() => originalCombinations(this.elimination, indices, vectors));
  }

  /** The rows that have a part in the quotient: with these alone, in any order, the lattice's index is the same. */
  async essentialRows(): Promise<number[]> {
    const { square, presentation, spare } = await this.solved();
    const kept = [...this.elimination.pivots.map((pivot) => pivot.row), ...square.map((row) => row.index)];
    let rest: Presentation = { ...presentation, images: imagesUnder(presentation, integers(spare)) };
    spare.forEach(({ index }, i) => {
      if (rest.images[i].every((entry) => entry === 0n)) return;
      rest = divideBy(rest, [rest.images[i]]);
      kept.push(index);
    });
    return kept.sort((a, b) => a - b);
  }

  /** For each vector of the lattice, a combination of the rows that gives it. The rank must be full. */
  async express(vectors: Rows, control: Control): Promise<Rows> {
    const { expressVectors } = await import("./express.ts");
    return expressVectors(this.elimination, await this.solved(), vectors, control);
  }

  private async solved() {
    const { square } = this;
    ensure(square !== undefined, "the relations have full rank");
    const matrix = square.map((row) => row.entries);
    this.squareQuotient ??= await presentSquare(matrix, this.control);
    const used = new Set(square.map((row) => row.index));
    const spare = this.elimination.rows.filter((row) => !used.has(row.index));
    return { square, presentation: this.squareQuotient, spare };
  }
}

const integers = (rows: readonly CoreRow[]): Rows => rows.map((row) => row.entries.map((entry) => BigInt(entry)));

const oldestAndNewest = (rows: readonly CoreRow[], count: number): CoreRow[] =>
  rows.filter((_, i) => i < count >> 1 || i >= rows.length - count + (count >> 1));
