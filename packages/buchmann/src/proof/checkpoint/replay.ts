import { isSamePrime } from "@buchmann/certificate";
import type { PrimeIdeal } from "@buchmann/field";
import type { Relation } from "@buchmann/relations";
import type { Saved } from "./format.ts";

const keyOf = ({ elements, powers }: Relation): string => `${powers}:${elements.map((e) => e.coordinates).join(";")}`;

const topOf = ({ columns }: Relation): number => columns.reduce((top, column) => Math.max(top, column), -1);

/** The saved relations, each handed out once, when the computation has a use for it. */
export class Replay {
  /** The relations that are left, each with its form over the current table if it has one. */
  private readonly waiting = new Map<Relation, Relation | undefined>();
  private readonly keys: ReadonlySet<string>;

  constructor(private readonly saved: Saved) {
    for (const relation of saved.relations) this.waiting.set(relation, undefined);
    this.keys = new Set(saved.relations.map(keyOf));
  }

  /** Whether a relation that the search has found is not among the saved ones. */
  isNew(relation: Relation): boolean {
    return this.keys.size === 0 || !this.keys.has(keyOf(relation));
  }

  useTable(table: readonly PrimeIdeal[]): void {
    if (this.waiting.size === 0) return;
    const above = new Map<number, number[]>();
    for (const [column, { p }] of table.entries()) above.set(p, [...(above.get(p) ?? []), column]);
    const places = this.saved.primes.map((P) => above.get(P.p)?.find((column) => isSamePrime(P, table[column])) ?? -1);
    for (const relation of this.waiting.keys()) {
      const columns = relation.columns.map((position) => places[position]);
      this.waiting.set(relation, columns.includes(-1) ? undefined : { ...relation, columns });
    }
  }

  /** Those that lie on the base. */
  takeRelations(baseSize: number): Relation[] {
    return this.take((relation) => topOf(relation) < baseSize);
  }

  /** Those that express one of these columns by lower ones, by that column. */
  takeDescents(columns: readonly number[]): Map<number, Relation> {
    const open = new Set(columns);
    const descents = this.take((relation) => {
      const top = topOf(relation);
      const isSingle = relation.powers.length === 1 && relation.powers[0] === 1;
      return isSingle && relation.exponents[relation.columns.indexOf(top)] === 1 && open.delete(top);
    });
    return new Map(descents.map((descent) => [topOf(descent), descent]));
  }

  private take(isWanted: (relation: Relation) => boolean): Relation[] {
    const taken: Relation[] = [];
    for (const [saved, relation] of this.waiting) {
      if (relation === undefined || !isWanted(relation)) continue;
      taken.push(relation);
      this.waiting.delete(saved);
    }
    return taken;
  }
}

/** The targets that are left when each relation has served one of its own, the rarest that it can. */
export function unservedTargets(targets: readonly number[], relations: readonly Relation[]): number[] {
  const open = new Set(targets);
  for (const { columns } of relations) {
    open.delete(columns.reduce((top, column) => (column > top && open.has(column) ? column : top), -1));
  }
  return [...open];
}
