import { type Hit, tuneSieve } from "@buchmann/arith";
import type { OnProgress, Relation } from "../types.ts";
import { descentRelation } from "./exact-relation.ts";
import { patience } from "./parameters.ts";
import { type Search, Siever } from "./siever.ts";

/**
 * Writes each given column in terms of lower ones. A prime is forced into the leading coefficient and the sieve runs
 * over the primes below it. The least primes, which are the hardest, go first: a value of theirs that has one larger
 * prime of the table serves that prime instead.
 */
export async function descend(
  search: Search,
  requested: readonly number[],
  onProgress?: OnProgress,
): Promise<(Relation | undefined)[]> {
  const { columns, digits } = search;
  const found = new Map<number, Relation>();
  /** The families spent on each prime that is still open, ascending. */
  const open = new Map<number, number>();
  let size = 0;
  for (const column of [...requested].sort((a, b) => a - b)) {
    const { p, f } = columns.table[column];
    const rational = columns.rational(column);
    if (rational && (f === 2 || rational.columns.length === 2)) found.set(column, rational);
    else open.set(p, 0);
    size = column + 1;
  }
  const offer = (hit: Hit) => {
    const largest = Math.max(...hit.primes, ...hit.large);
    const relation = open.has(largest) && descentRelation(columns, hit, largest);
    if (!relation) return;
    found.set(columns.first(largest), relation);
    open.delete(largest);
  };
  for (const hit of search.byProducts.values()) offer(hit);
  if (open.size === 0) return requested.map((column) => found.get(column));

  const largeBound = columns.table[size - 1].norm;
  const siever = new Siever(search, size, (primes) => ({ ...tuneSieve(digits, primes, 0), largeBound }));
  try {
    while (open.size > 0) {
      const kinds = [...open].slice(0, siever.batchSize).map(([p, spent]) => {
        if (spent < patience(digits)) open.set(p, spent + 1);
        else open.delete(p);
        const forced = siever.positions.get(p);
        return { forced, active: forced ?? 0, quota: 1, breadth: digits < 30 ? Math.min(12, spent / 4) : 0 };
      });
      for await (const hits of siever.sieve(kinds)) {
        for (const hit of hits) offer(hit);
        onProgress?.(found.size, found.values());
      }
    }
  } finally {
    siever.close();
  }
  return requested.map((column) => found.get(column));
}
