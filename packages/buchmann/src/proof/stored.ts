// What checkpoints and certificates have in common, once they are read and checked.
import type { CheckedRelation, FactoredElement } from "@buchmann/certificate";
import { type Field, type Integral, type PrimeIdeal, parsePolynomial } from "@buchmann/field";
import type { Relation, SmoothElement } from "@buchmann/relations";
import type { Collection } from "../collection.ts";

/** The text of the certificate that a loaded collection came from. */
export const loadedFrom = new WeakMap<Collection, string>();

const factorsOf = new WeakMap<Integral, readonly PrimeIdeal[]>();

/** The prime ideals, with repeats, of an element that was read from a document. */
export const storedFactors = (coordinates: Integral) => factorsOf.get(coordinates);

function smoothElement(
  { coordinates, columns, exponents }: FactoredElement,
  primes: readonly PrimeIdeal[],
): SmoothElement {
  const factors = columns.flatMap((column, j) => new Array<PrimeIdeal>(exponents[j]).fill(primes[column]));
  factorsOf.set(coordinates, factors);
  return { coordinates, primes: [...new Set(factors.map(({ p }) => p))].sort((p, q) => p - q) };
}

/** A checked relation in the search's form. Its columns are still positions in `primes`. */
export function toRelation(
  { members, powers, columns, exponents }: CheckedRelation,
  primes: readonly PrimeIdeal[],
): Relation {
  return { elements: members.map((member) => smoothElement(member, primes)), powers, columns, exponents };
}

/** Whether the text is the field's own polynomial, however it is written. */
export function isPolynomialOf(K: Field, text: string): boolean {
  const [a, b] = [parsePolynomial(text), parsePolynomial(K.polynomial)];
  return (
    a.variable === b.variable &&
    a.coefficients.length === b.coefficients.length &&
    a.coefficients.every((c, i) => c * b.denominator === b.coefficients[i] * a.denominator)
  );
}
