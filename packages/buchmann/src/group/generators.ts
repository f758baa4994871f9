import { extendedGcd, gcd, mod, type Presentation, solveCongruences } from "@buchmann/arith";
import { type Control, ensure } from "@buchmann/runtime";
import { spanningColumns } from "./classes.ts";

/** A product of powers of the base's prime ideals. */
export type Word = readonly (readonly [column: number, exponent: bigint])[];

/** The same group on other coordinates, in which the given column is generator i. */
function adoptGenerator({ invariants, images }: Presentation, column: number, i: number): Presentation {
  const chosen = images[column];
  const inverse = extendedGcd(chosen[i], invariants[i])[1];
  const rewrite = (image: readonly bigint[]) => {
    const multiple = mod(image[i] * inverse, invariants[i]);
    return image.map((x, j) => (j === i ? multiple : mod(x - multiple * chosen[j], invariants[j])));
  };
  return { invariants, images: images.map(rewrite) };
}

/** A word for generator i: a solution of Σ yⱼ·imageⱼ = z·eᵢ with z = 1. */
export async function wordFor(group: Presentation, i: number, control: Control): Promise<Word> {
  const { invariants, images } = group;
  const columns = spanningColumns(group, [...images.keys()]);
  ensure(columns !== undefined, "the base generates its own quotient");
  const target = invariants.map((_, j) => (i === j ? -1n : 0n));
  const solutions = await solveCongruences([target, ...columns.map((column) => images[column])], invariants, control);
  const [z, ...exponents] = solutions.reduce((sum, solution) => {
    const [, u, v] = extendedGcd(sum[0], solution[0]);
    return sum.map((x, j) => u * x + v * solution[j]);
  });
  ensure(z === 1n, "every class is a word in the base");
  return columns.map((column, j) => [column, mod(exponents[j], invariants[0])]);
}

/** One generator for each invariant, a single small prime ideal where one will do, and coordinates that match. */
export async function chooseGenerators(
  given: Presentation,
  control: Control,
): Promise<{ group: Presentation; words: Word[] }> {
  const { invariants } = given;
  let group = given;
  const primes = invariants.map((order, i) => {
    const column = group.images.findIndex(
      (image) => image.every((x, j) => (x * order) % invariants[j] === 0n) && gcd(image[i], order) === 1n,
    );
    if (column >= 0) group = adoptGenerator(group, column, i);
    return column;
  });
  const words: Word[] = [];
  for (const [i, column] of primes.entries())
    words.push(column >= 0 ? [[column, 1n]] : await wordFor(group, i, control));
  return { group, words };
}
