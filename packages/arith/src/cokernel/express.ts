// Writes members of a relation lattice as combinations of its rows.
import { type Control, ensure, poll } from "@buchmann/runtime";
import { extendedGcd } from "../integer/index.ts";
import { combineRows } from "../matrix/integer.ts";
import { divideBy, imagesUnder, type Presentation } from "./characters.ts";
import { solveCongruences } from "./congruences.ts";
import type { CoreRow, Elimination } from "./elimination.ts";
import type { Rows } from "./packed.ts";
import { solveIntegral } from "./solve.ts";

/** The dense core: a nonsingular square part, the quotient by that part, and the other rows. */
interface SolvedCore {
  readonly square: readonly CoreRow[];
  readonly presentation: Presentation;
  readonly spare: readonly CoreRow[];
}

/** Clears the pivots' columns. Gives what is left on the core's columns, and the multiple taken of each pivot's row. */
function throughPivots({ pivots, columns }: Elimination, vector: readonly bigint[]) {
  const left = [...vector];
  const taken = pivots.map(({ column, sign, entries }) => {
    const multiple = left[column] * BigInt(sign);
    if (multiple === 0n) return multiple;
    poll();
    for (let j = 0; j < entries.length; j += 2) left[entries[j]] -= multiple * BigInt(entries[j + 1]);
    return multiple;
  });
  return { core: columns.map((column) => left[column]), taken };
}

/** Completes a combination of the core's rows, in place, to one of the rows as they were added. */
function backThroughPivots({ pivots }: Elimination, taken: readonly bigint[], combination: bigint[]): bigint[] {
  for (let k = pivots.length - 1; k >= 0; k--) {
    const { row, targets } = pivots[k];
    if (targets.length > 100) poll();
    let sum = taken[k];
    for (let j = 0; j < targets.length; j += 2) sum -= BigInt(targets[j + 1]) * combination[targets[j]];
    combination[row] = sum;
  }
  return combination;
}

/** The positions of those elements that enlarge the subgroup of the ones before. */
function spanning({ invariants }: Presentation, elements: Rows): number[] {
  let rest: Presentation = { invariants, images: elements };
  return [...elements.keys()].filter((i) => {
    if (rest.images[i].every((entry) => entry === 0n)) return false;
    rest = divideBy(rest, [rest.images[i]]);
    return true;
  });
}

/** Multiples of the elements that sum to the target in ⊕ ℤ/moduli[j]. */
async function solveFor(target: readonly bigint[], elements: Rows, moduli: readonly bigint[], control: Control) {
  if (target.every((entry) => entry === 0n)) return elements.map(() => 0n);
  const solutions = await solveCongruences([target, ...elements], moduli, control);
  const [unit, ...multiples] = solutions.reduce((sum, solution) => {
    if (sum[0] * sum[0] === 1n || solution[0] === 0n) return sum;
    const [, u, v] = extendedGcd(sum[0], solution[0]);
    return combineRows([u, v], [sum, solution]);
  });
  ensure(unit * unit === 1n, "a vector of trivial class lies in the relation lattice");
  return multiples.map((multiple) => -unit * multiple);
}

/** For each vector of the lattice, a combination of the rows that gives it, with an entry for every row. */
export async function expressVectors(
  elimination: Elimination,
  { square, presentation, spare: all }: SolvedCore,
  vectors: Rows,
  control: Control,
): Promise<bigint[][]> {
  const allRows = all.map(({ entries }) => entries.map(BigInt));
  const allImages = imagesUnder(presentation, allRows);
  const used = await control.step(() => spanning(presentation, allImages));
  const [rows, images] = [allRows, allImages].map((list) => used.map((i) => list[i]));

  const cleared = await control.step(() => vectors.map((vector) => throughPivots(elimination, vector)));
  const onSpare: bigint[][] = [];
  for (const { core } of cleared) {
    onSpare.push(await solveFor(imagesUnder(presentation, [core])[0], images, presentation.invariants, control));
  }
  const sides = cleared.map(({ core }, i) => combineRows([1n, ...onSpare[i].map((x) => -x)], [core, ...rows]));
  const transposed = square.map((_, j) => square.map(({ entries }) => entries[j]));
  const onSquare = square.length > 0 && sides.length > 0 ? await solveIntegral(transposed, sides, control) : [];

  return control.step(() =>
    cleared.map(({ taken }, i) => {
      const combination = new Array<bigint>(elimination.rowCount).fill(0n);
      for (const [j, position] of used.entries()) combination[all[position].index] = onSpare[i][j];
      for (const [j, { index }] of square.entries()) combination[index] = onSquare[i][j];
      return backThroughPivots(elimination, taken, combination);
    }),
  );
}
