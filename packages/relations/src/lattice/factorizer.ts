import { abs } from "@buchmann/arith";
import { containsDoubles, type Field, norm, normRange, type PrimeIdeal, valuation } from "@buchmann/field";
import type { Relation } from "../types.ts";

/** Turns the kernel's proposals into proved relations over a table of prime ideals. */
export class Factorizer {
  /** The columns above each rational prime, ascending. */
  readonly columnsAbove = new Map<number, number[]>();

  constructor(
    private readonly K: Field,
    private readonly table: readonly PrimeIdeal[],
    private readonly high: Float64Array,
  ) {
    table.forEach(({ p }, column) => {
      const columns = this.columnsAbove.get(p);
      if (columns === undefined) this.columnsAbove.set(p, [column]);
      else columns.push(column);
    });
  }

  /**
   * The factorization of α, whose norm is thought to be the product of `factors` (ascending, with repeats); undefined
   * if it needs an ideal outside the table, or a column that is not allowed.
   *
   * The guess is not trusted. Each exponent is at most the true valuation, so (α) = 𝔞·∏𝔭ᵉ with 𝔞 integral, and
   * 𝔞 = O because 0 < |N(α)| < 2·∏N𝔭ᵉ.
   */
  factor(
    coordinates: Float64Array,
    factors: readonly number[],
    allowed: (column: number) => boolean,
  ): Relation | undefined {
    const { K, table } = this;
    let size = 0;
    for (let i = 0; i < coordinates.length; i++) size += Math.abs(coordinates[i]);
    if (!(size > 0 && size < 9e15)) return undefined;
    const primes: number[] = [];
    const columns: number[] = [];
    const exponents: number[] = [];
    /** For each prime with a deficit: where its columns start and end, and the deficit. */
    const unsettled: number[] = [];
    for (let end = factors.length; end > 0; ) {
      const p = factors[end - 1];
      let deficit = 0;
      for (; end > 0 && factors[end - 1] === p; end--) deficit++;
      const start = columns.length;
      for (const column of this.columnsAbove.get(p) ?? []) {
        if (table[column].f > deficit || !containsDoubles(table[column], coordinates, size)) continue;
        if (!allowed(column)) return undefined;
        columns.push(column);
        exponents.push(1);
        deficit -= table[column].f;
      }
      if (columns.length === start) return undefined;
      if (deficit > 0) unsettled.push(start, columns.length, deficit);
      primes.push(p);
    }

    const element: bigint[] = [];
    for (let i = 0; i < coordinates.length; i++) element.push(BigInt(coordinates[i]));
    for (let k = 0; k < unsettled.length; k += 3) {
      let deficit = unsettled[k + 2];
      for (let j = unsettled[k]; j < unsettled[k + 1] && deficit > 0; j++) {
        exponents[j] = valuation(K, table[columns[j]], element);
        deficit -= (exponents[j] - 1) * table[columns[j]].f;
      }
      if (deficit !== 0) return undefined;
    }

    // The exponents now account for exactly the product of `factors`.
    const product = factors.reduce((partial, p) => partial * p, 1);
    const proved =
      normRange(K, this.high, coordinates).upper < 1.9 * product ||
      abs(norm(K, element)) === factors.reduce((partial, p) => partial * BigInt(p), 1n);
    if (!proved) return undefined;
    return { elements: [{ coordinates: element, primes: primes.reverse() }], powers: [1], columns, exponents };
  }
}
