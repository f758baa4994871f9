import { CycleFinder, tuneSieve } from "@buchmann/arith";
import type { Relation, RelationRequest } from "../types.ts";
import { cycleRelation } from "./exact-relation.ts";
import { patience } from "./parameters.ts";
import { type Search, Siever } from "./siever.ts";

/** A longer cycle costs the linear algebra more than it saves the sieve. */
const LONGEST_CYCLE = 6;
/** Forced primes make heavier relations, so none is forced until at most this share of the base is still wanted. */
const FORCING_SHARE = 0.25;
const MOST_BREADTH = 8;

/** Finds relations on the working base, and sees that each of its primes gets one of its own. */
export class Collector {
  private readonly finder: CycleFinder;
  /** The relations so far in which each prime of the base has odd exponent. */
  private readonly uses = new Map<number, number>();
  private siever: Siever | undefined;

  constructor(
    private readonly search: Search,
    private readonly largePrimes: 0 | 1 | 2,
  ) {
    this.finder = new CycleFinder(search.columns.trace);
  }

  /** Takes in new columns: their rational primes are relations, and the primes to sieve become `wanted`. */
  private extend(size: number, relations: Relation[], wanted: Set<number>): Siever {
    if (this.siever?.size === size) return this.siever;
    const { columns, digits } = this.search;
    for (let column = this.siever?.size ?? 0; column < size; column++) {
      const rational = columns.rational(column);
      if (rational) relations.push(rational);
      const { p, f } = columns.table[column];
      if (f === 2 || this.uses.has(p)) continue;
      this.uses.set(p, 0);
      wanted.add(p);
    }
    this.close();
    this.siever = new Siever(this.search, size, (primes) => tuneSieve(digits, primes, this.largePrimes));
    return this.siever;
  }

  /** Counts a relation's primes, and lets it serve the largest wanted one. Returns whether it served. */
  private credit({ columns, exponents }: Relation, wanted: Set<number>): boolean {
    const odd = new Set<number>();
    for (const [i, column] of columns.entries()) {
      const { p } = this.search.columns.table[column];
      if (exponents[i] % 2 !== 0 && !odd.delete(p)) odd.add(p);
    }
    let served = 0;
    for (const p of odd) {
      this.uses.set(p, (this.uses.get(p) ?? 0) + 1);
      if (p > served && wanted.has(p)) served = p;
    }
    return wanted.delete(served);
  }

  /** The primes to force: the wanted ones or else all, the least used first. Rare primes are what leaves an index. */
  private neediest(wanted: ReadonlySet<number>): number[] {
    const uses = (p: number) => this.uses.get(p) ?? 0;
    return [...(wanted.size > 0 ? wanted : this.uses.keys())].sort((p, q) => uses(p) - uses(q) || q - p);
  }

  async collect({ baseSize, targets, count, stalls, onProgress }: RelationRequest): Promise<Relation[]> {
    const { columns, digits, control, byProducts } = this.search;
    const relations: Relation[] = [];
    const wanted = new Set(targets.flatMap((column) => (columns.table[column].f === 1 ? columns.table[column].p : [])));
    const siever = this.extend(baseSize, relations, wanted);
    let [families, found, idle] = [1, 1, 0];
    while ((wanted.size > 0 || relations.length < count) && idle < patience(digits)) {
      const missing = Math.max(wanted.size, count - relations.length);
      const batch = Math.min(siever.batchSize, Math.ceil((missing * families) / found / 2), patience(digits));
      const breadth = Math.min(MOST_BREADTH, (stalls + (8 * idle) / patience(digits)) * (digits < 30 ? 1 : 0.25));
      const primes = this.neediest(wanted);
      const free = wanted.size > FORCING_SHARE * this.uses.size;
      const kinds = Array.from({ length: batch }, (_, i) => ({
        // In a tiny real field, no norm with a forced prime is negative, and the fundamental unit may need one.
        forced: free || (stalls > 0 && i % 4 === 3) ? undefined : siever.positions.get(primes[i % primes.length]),
        quota: Math.floor(2 ** breadth),
        breadth,
      }));
      families += batch;
      idle += batch;
      for await (const hits of siever.sieve(kinds)) {
        control.check();
        for (const hit of hits) {
          if (hit.large.length === 1 && columns.first(hit.large[0]) < Infinity) byProducts.set(hit.large[0], hit);
          const cycle = this.finder.add(hit);
          const relation = cycle && cycle.length <= LONGEST_CYCLE && cycleRelation(columns, cycle, baseSize);
          if (!relation) continue;
          found++;
          if (this.credit(relation, wanted) || relations.length < count) idle = 0;
          relations.push(relation);
        }
        onProgress?.(relations.length, relations);
      }
    }
    return relations;
  }

  close(): void {
    this.siever?.close();
  }
}
