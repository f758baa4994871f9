import type { Field, PrimeIdeal } from "@buchmann/field";
import { ensure } from "@buchmann/runtime";
import type { Relation } from "../types.ts";

/**
 * The table of prime ideals of a quadratic field with basis (1, ω), seen from the elements u + ω. Their norm is
 * u² + trace·u + norm, and at most one prime ideal above each p divides such an element, as p does not.
 */
export class Columns {
  readonly trace: bigint;
  readonly norm: bigint;
  private readonly firstAbove = new Map<number, number>();

  constructor(
    field: Field,
    readonly table: readonly PrimeIdeal[],
  ) {
    ensure(field.degree === 2, "the sieve is given a quadratic field");
    const [constant, linear] = field.table[1][1];
    this.trace = linear;
    this.norm = -constant;
    for (let column = table.length - 1; column >= 0; column--) this.firstAbove.set(table[column].p, column);
  }

  /** The lowest column above p, or Infinity if p is past the table. */
  first(p: number): number {
    return this.firstAbove.get(p) ?? Infinity;
  }

  /** The residue of the u for which a prime ideal of degree 1 divides u + ω. */
  root(column: number): number {
    const { p, residues } = this.table[column];
    return (p - residues[1]) % p;
  }

  /** The u′ for which u′ + ω is minus the conjugate of u + ω. */
  conjugate(u: bigint): bigint {
    return -this.trace - u;
  }

  /** The columns among the first `size` that stand for the sieve's primes: one above each split or ramified p. */
  sieved(size: number): number[] {
    return this.table.slice(0, size).flatMap(({ p, f }, column) => (f === 1 && this.first(p) === column ? column : []));
  }

  /** The factorisation of the rational prime below this column, if this is its last column. */
  rational(column: number): Relation | undefined {
    const { p, e, f } = this.table[column];
    const first = this.first(p);
    if (e * f === 1 && column === first) return undefined;
    const columns = column === first ? [column] : [first, column];
    const elements = [{ coordinates: [BigInt(p), 0n], primes: [p] }];
    return { elements, powers: [1], columns, exponents: columns.map(() => e) };
  }
}
