// Ideals as an element times primes of the working base.
import { imagesUnder } from "@buchmann/arith";
import type { Ideal, Integral, Product } from "@buchmann/field";
import { type Relation, smoothCofactor } from "@buchmann/relations";
import { type Control, ensure, LimitError, poll } from "@buchmann/runtime";
import type { Word } from "../group/generators.ts";
import type { Computation } from "../result.ts";

/** The ideal (factor)·∏ 𝔭(c)^vector[c], over the columns c of the working base. */
export interface FactoredIdeal {
  readonly factor: Product;
  readonly vector: readonly bigint[];
}

/** The product of products raised to powers. A base that several share is written once. */
export function combineProducts(powers: Iterable<readonly [Product, bigint]>): Product {
  const exponents = new Map<Integral, bigint>();
  for (const [product, power] of powers) {
    for (const [base, exponent] of product) exponents.set(base, (exponents.get(base) ?? 0n) + exponent * power);
  }
  return [...exponents].filter(([, exponent]) => exponent !== 0n);
}

/** Moves a multiple of a relation from a vector of columns into the factor, which leaves the ideal as it was. */
function takeOut(relation: Relation, multiple: bigint, vector: bigint[], factor: [Integral, bigint][]): void {
  const { elements, powers, columns, exponents } = relation;
  for (let j = 0; j < columns.length; j++) vector[columns[j]] -= multiple * BigInt(exponents[j]);
  for (let j = 0; j < elements.length; j++) factor.push([elements[j].coordinates, multiple * BigInt(powers[j])]);
}

/** Writes an integral ideal on the working base. A reduced basis of it comes free. */
export async function factorIdeal(
  { K, collection: { base, descents } }: Computation,
  ideal: Ideal,
  control: Control,
): Promise<FactoredIdeal & { readonly basis: readonly Integral[] }> {
  const known = [...base.table.keys()].filter((column) => column < base.size || descents.has(column));
  const primes = known.map((column) => base.table[column]);
  const cofactor = await smoothCofactor(K, ideal, primes, control);
  if (cofactor === undefined) {
    throw new LimitError("an ideal could not be written on the factor base: compute the group with a larger one");
  }
  const factor: [Integral, bigint][] = [[cofactor.element, 1n]];
  const vector = base.table.map(() => 0n);
  for (const [position, exponent] of cofactor.powers) vector[known[position]] = BigInt(-exponent);
  for (let column = vector.length - 1; column >= base.size; column--) {
    if (vector[column] === 0n) continue;
    const descent = descents.get(column);
    ensure(descent !== undefined, "a descent uses only primes of known class");
    takeOut(descent, vector[column], vector, factor);
  }
  ensure(
    vector.slice(base.size).every((exponent) => exponent === 0n),
    "descents lead to the working base",
  );
  return { factor, vector: vector.slice(0, base.size), basis: cofactor.basis };
}

/** A power of a word in the working base. */
export function factorWord({ collection }: Computation, word: Word, power: bigint): FactoredIdeal {
  const vector = new Array<bigint>(collection.base.size).fill(0n);
  for (const [column, exponent] of word) vector[column] += exponent * power;
  return { factor: [], vector };
}

/** The exponents of the ideal's class on the generators. */
export function classOf({ group }: Computation, { vector }: FactoredIdeal): bigint[] {
  return group.invariants.length === 0 ? [] : imagesUnder(group, [vector])[0];
}

/** A generator of each of these principal ideals. It is proved by taking out relations until no prime is left. */
export async function generatorsOf(
  { collection: { lattice, relations } }: Computation,
  ideals: readonly FactoredIdeal[],
  control: Control,
): Promise<Product[]> {
  const open = ideals.filter(({ vector }) => vector.some((exponent) => exponent !== 0n));
  const vectors = open.map(({ vector }) => vector);
  const combinations = open.length === 0 ? [] : await lattice.express(vectors, control);
  return control.step(() =>
    ideals.map((ideal) => {
      const vector = [...ideal.vector];
      const factor = ideal.factor.map(([base, exponent]): [Integral, bigint] => [base, exponent]);
      combinations[open.indexOf(ideal)]?.forEach((multiple, row) => {
        if (row % 256 === 0) poll();
        if (multiple !== 0n) takeOut(relations[row], multiple, vector, factor);
      });
      ensure(
        vector.every((exponent) => exponent === 0n),
        "a generator has the valuations of its ideal",
      );
      return combineProducts([[factor, 1n]]);
    }),
  );
}
