import type { Field, PrimeIdeal } from "@buchmann/field";
import type { Relation } from "../types.ts";

/** The relation (p) = ∏𝔭ᵉ for each p whose prime ideals are all in the table, under the highest of their columns. */
export function rationalRelations(K: Field, table: readonly PrimeIdeal[]): Map<number, Relation> {
  const degrees = new Map<number, { columns: number[]; sum: number }>();
  const relations = new Map<number, Relation>();
  table.forEach(({ p, e, f }, column) => {
    const above = degrees.get(p) ?? { columns: [], sum: 0 };
    degrees.set(p, above);
    above.columns.push(column);
    above.sum += e * f;
    if (above.sum < K.degree) return;
    const elements = [{ coordinates: K.powers[0].map((x) => x * BigInt(p)), primes: [p] }];
    const { columns } = above;
    relations.set(column, { elements, powers: [1], columns, exponents: columns.map((c) => table[c].e) });
  });
  return relations;
}

/** The relation of a/b, in which a large prime that the two share cancels. */
export function quotientRelation(a: Relation, b: Relation): Relation {
  const sums = new Map(a.columns.map((column, i) => [column, a.exponents[i]]));
  b.columns.forEach((column, i) => {
    const sum = (sums.get(column) ?? 0) - b.exponents[i];
    if (sum === 0) sums.delete(column);
    else sums.set(column, sum);
  });
  return {
    elements: [...a.elements, ...b.elements],
    powers: [...a.powers, ...b.powers.map((power) => -power)],
    columns: [...sums.keys()],
    exponents: [...sums.values()],
  };
}
