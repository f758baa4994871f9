// Link 3: every element has exactly the stated factorisation.
import type { SparseRow } from "@buchmann/arith";
import {
  doubleEmbeddings,
  Factorizer,
  type Field,
  hasNormOf,
  type Integral,
  type PrimeIdeal,
  toDoubles,
  valuation,
} from "@buchmann/field";
import { poll } from "@buchmann/runtime";
import { LIMITS } from "../format.ts";
import { readEach, readList, readSmall, readTuple, reject } from "../read.ts";
import type { CoordinateReader } from "./basis.ts";

/** A nonzero algebraic integer whose ideal is ∏ primes[columns[j]]^exponents[j]. Columns ascend. */
export interface FactoredElement extends SparseRow {
  readonly coordinates: Integral;
}

/** An ascending list of positions below `count`, with repeats, as a sparse vector. */
export function readFactors(value: unknown, count: number): SparseRow {
  const factors = readList(value, "the list of factors", LIMITS.factors);
  const columns: number[] = [];
  const exponents: number[] = [];
  for (let i = 0, last = 0; i < factors.length; i++) {
    const column = readSmall(factors[i], "the position of the next prime factor", last, count - 1);
    if (i > 0 && column === last) exponents[exponents.length - 1]++;
    else {
      columns.push(column);
      exponents.push(1);
    }
    last = column;
  }
  return { columns, exponents };
}

/** Once no stated exponent exceeds the true valuation, (α) = 𝔞·∏𝔭ᵉ with 𝔞 integral, and equal norms make 𝔞 = O. */
function checkExactly(K: Field, primes: readonly PrimeIdeal[], element: FactoredElement): void {
  const { coordinates, columns, exponents } = element;
  if (coordinates.every((c) => c === 0n)) reject("the element is zero");
  columns.forEach((column, j) => {
    if (valuation(K, primes[column], coordinates) < exponents[j]) {
      reject(`primes[${column}] does not divide the element as often as is stated`);
    }
  });
  if (!hasNormOf(K, coordinates, primes, element)) reject("the element's norm is not that of its stated factors");
}

export function checkElements(
  K: Field,
  list: unknown,
  primes: readonly PrimeIdeal[],
  readCoordinates: CoordinateReader,
): FactoredElement[] {
  const factorizer = new Factorizer(K, doubleEmbeddings(K).high, primes);
  return readEach(readList(list, "elements"), "elements", (entry, i) => {
    if (i % 64 === 0) poll();
    const pair = readTuple(entry, "an element", 2);
    const { columns, exponents } = readFactors(pair[1], primes.length);
    const element = { coordinates: readCoordinates(pair[0]), columns, exponents };
    // The same proof in machine words nearly always succeeds.
    if (!factorizer.confirms(toDoubles(element.coordinates), element)) checkExactly(K, primes, element);
    return element;
  });
}
