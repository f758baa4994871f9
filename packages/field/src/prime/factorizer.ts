import { abs, type SparseRow } from "@buchmann/arith";
import { instantiate, type KernelMemory, poll, reserve } from "@buchmann/runtime";
import { wasm } from "../../generated/factor.ts";
import { norm, roundedTable } from "../element/arithmetic.ts";
import { EXACT_LIMIT } from "../element/doubles.ts";
import type { Field, Integral, PrimeIdeal } from "../types.ts";
import { dividerOf } from "./divider.ts";
import { valuation } from "./valuation.ts";

type Regions = "places" | "table" | "residues" | "element" | "normPrimes" | "columns" | "exponents";

/** The exports of assembly/factor. */
interface Exports extends Record<Regions | "divider" | "products" | "normLower", { readonly value: number }> {
  readonly memory: KernelMemory;
  configure(degree: number, realPlaces: number, primeCount: number, residueCount: number): number;
  indexTable(): void;
  isUsable(): number;
  normUpper(): number;
  divides(count: number): number;
  exhaustsNorm(count: number): number;
  findDivisor(length: number, limit: number): number;
}

/** As in assembly/factor/state.ts. */
const RECORD_LENGTH = 8;
const MOST_FACTORS = 1024;

let kernel: Exports;
let loaded: Factorizer;

/**
 * Proves factorizations over a table of distinct prime ideals, for algebraic integers whose coordinates are safe
 * integers. All share the thread's one kernel.
 */
export class Factorizer {
  private element = new Float64Array(0);
  private normPrimes = new Float64Array(0);
  private columns = new Int32Array(0);
  private exponents = new Int32Array(0);
  private hasProducts = false;

  /** @param places The `high` part of `doubleEmbeddings`. */
  constructor(
    private readonly K: Field,
    private readonly places: Float64Array,
    private readonly table: readonly PrimeIdeal[] = [],
  ) {}

  /** Encloses the size of the norm. */
  normRange(coordinates: ArrayLike<number>): { lower: number; upper: number } {
    this.load(coordinates);
    const upper = kernel.normUpper();
    return { lower: kernel.normLower.value, upper };
  }

  /**
   * The factorization of α on the columns below `limit`, by descending prime, if its norm is the product of
   * `normPrimes`. That guess is not trusted.
   */
  factor(coordinates: ArrayLike<number>, normPrimes: ArrayLike<number>, limit: number): SparseRow | undefined {
    if (!this.load(coordinates) || normPrimes.length > MOST_FACTORS) return undefined;
    this.normPrimes.set(normPrimes);
    const count = kernel.findDivisor(normPrimes.length, limit);
    if (count < 0) return undefined;
    const columns = new Array<number>(count);
    const exponents = new Array<number>(count);
    for (let j = 0; j < count; j++) {
      columns[j] = this.columns[j];
      exponents[j] = this.exponents[j];
    }
    const factors = { columns, exponents };
    return kernel.exhaustsNorm(count) || hasNormOf(this.K, this.integral(), this.table, factors) ? factors : undefined;
  }

  /** True only if these are the factors of α. It may be false, even so, where rounding hides the norm. */
  confirms(coordinates: ArrayLike<number>, { columns, exponents }: SparseRow): boolean {
    if (!this.load(coordinates) || columns.length > MOST_FACTORS) return false;
    this.columns.set(columns);
    this.exponents.set(exponents);
    return kernel.exhaustsNorm(columns.length) !== 0 && kernel.divides(columns.length) !== 0;
  }

  /** Gives the kernel an element, and returns whether that is nonzero with safe coordinates. */
  private load(coordinates: ArrayLike<number>): boolean {
    if (loaded !== this || this.element.length === 0) this.loadTable();
    this.element.set(coordinates);
    return kernel.isUsable() !== 0;
  }

  private loadTable(): void {
    const { K, table } = this;
    loaded = this;
    this.element = new Float64Array(0);
    kernel ??= instantiate<Exports>(wasm, {
      loadDivider: (column) => loaded.loadDivider(column),
      exactValuation: (column) => valuation(loaded.K, loaded.table[column], loaded.integral()),
    });
    const residueCount = table.reduce((count, { residues }) => count + residues.length, 0);
    reserve(kernel.memory, kernel.configure(K.degree, K.signature[0], table.length, residueCount) >>> 0);
    const { buffer } = kernel.memory;
    new Float64Array(buffer, kernel.places.value).set(this.places);
    const records = new Int32Array(buffer, kernel.table.value);
    const residues = new Int32Array(buffer, kernel.residues.value);
    for (let column = 0, first = 0; column < table.length; column++) {
      const P = table[column];
      records[column * RECORD_LENGTH] = P.p;
      records[column * RECORD_LENGTH + 1] = P.f;
      records[column * RECORD_LENGTH + 2] = first;
      residues.set(P.residues, first);
      first += P.residues.length;
    }
    kernel.indexTable();
    this.element = new Float64Array(buffer, kernel.element.value, K.degree);
    this.normPrimes = new Float64Array(buffer, kernel.normPrimes.value, MOST_FACTORS);
    this.columns = new Int32Array(buffer, kernel.columns.value, MOST_FACTORS);
    this.exponents = new Int32Array(buffer, kernel.exponents.value, MOST_FACTORS);
    this.hasProducts = false;
  }

  private loadDivider(column: number): boolean {
    poll();
    const { K } = this;
    const { buffer } = kernel.memory;
    if (!this.hasProducts) {
      const matrices = roundedTable(K);
      if (!matrices.every(({ largest }) => largest < EXACT_LIMIT)) return false;
      const products = new Float64Array(buffer, kernel.products.value);
      matrices.forEach(({ rows }, i) => {
        for (let j = 0; j < K.degree; j++) products.set(rows[j], (i * K.degree + j) * K.degree);
      });
      this.hasProducts = true;
    }
    new Float64Array(buffer, kernel.divider.value).set(dividerOf(K, this.table[column]));
    return true;
  }

  private integral(): Integral {
    return Array.from(this.element, BigInt);
  }
}

/** Whether α has exactly the norm of these factors, up to sign. */
export function hasNormOf(K: Field, a: Integral, table: readonly PrimeIdeal[], { columns, exponents }: SparseRow) {
  poll();
  const power = (column: number, j: number) => BigInt(table[column].p) ** BigInt(table[column].f * exponents[j]);
  return abs(norm(K, a)) === columns.reduce((product, column, j) => product * power(column, j), 1n);
}
