import { divideBy, identityRows, imagesUnder, type Presentation } from "@buchmann/arith";
import type { Relation } from "@buchmann/relations";

/** Extends a presentation from the working base to the columns that descents express. */
export function extendByDescents(base: Presentation, descents: ReadonlyMap<number, Relation>): Presentation {
  const { invariants } = base;
  const images = [...base.images];
  for (const [column, { columns, exponents }] of [...descents].sort(([a], [b]) => a - b)) {
    const others = columns.filter((other) => other !== column);
    const negated = others.map((other) => BigInt(-exponents[columns.indexOf(other)]));
    const known = { invariants, images: others.map((other) => images[other]) };
    images[column] = others.length === 0 ? invariants.map(() => 0n) : imagesUnder(known, [negated])[0];
  }
  return { invariants, images };
}

/** Those of the columns, taken in order, that enlarge the subgroup of the ones before; undefined if it stays proper. */
export function spanningColumns(
  { invariants, images }: Presentation,
  columns: readonly number[],
): number[] | undefined {
  const spanning: number[] = [];
  let rest: Presentation = { invariants, images: identityRows(invariants.length) };
  for (const column of columns) {
    if (rest.invariants.length === 0) break;
    const [image] = imagesUnder(rest, [images[column]]);
    if (image.every((x) => x === 0n)) continue;
    spanning.push(column);
    rest = divideBy(rest, [image]);
  }
  return rest.invariants.length === 0 ? spanning : undefined;
}
