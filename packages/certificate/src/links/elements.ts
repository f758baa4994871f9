// Link 3: every element has exactly the stated factorisation.
import { abs, type SparseRow } from "@buchmann/arith";
import {
  containsDoubles,
  doubleEmbeddings,
  type Field,
  type Integral,
  norm,
  normRange,
  type PrimeIdeal,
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

/**
 * Once no stated exponent exceeds the true valuation, (α) = 𝔞·∏𝔭ᵉ with 𝔞 integral, and then 𝔞 = O if
 * 0 < |N(α)| < 2·∏N𝔭ᵉ. A rounded-up norm nearly always shows that, and otherwise the exact one decides.
 */
function checkElement(K: Field, primes: readonly PrimeIdeal[], element: FactoredElement, doubles: Float64Array): void {
  const { coordinates, columns, exponents } = element;
  let size = 0;
  for (let i = 0; i < doubles.length; i++) {
    doubles[i] = Number(coordinates[i]);
    size += Math.abs(doubles[i]);
  }
  if (size === 0) reject("the element is zero");
  const isSafe = size < 2 ** 52;
  let product = 1;
  for (let j = 0; j < columns.length; j++) {
    const P = primes[columns[j]];
    const divides =
      isSafe && exponents[j] === 1 ? containsDoubles(P, doubles, size) : valuation(K, P, coordinates) >= exponents[j];
    if (!divides) {
      reject(`primes[${columns[j]}] does not divide the element as often as is stated`);
    }
    for (let k = 0; k < exponents[j]; k++) product *= P.norm;
  }
  if (isSafe && normRange(K, doubleEmbeddings(K).high, doubles).upper < 1.9 * product) return;
  poll();
  const stated = columns.reduce(
    (partial, c, j) => partial * BigInt(primes[c].p) ** BigInt(primes[c].f * exponents[j]),
    1n,
  );
  if (abs(norm(K, coordinates)) !== stated) reject("the element's norm is not that of its stated factors");
}

export function checkElements(
  K: Field,
  list: unknown,
  primes: readonly PrimeIdeal[],
  readCoordinates: CoordinateReader,
): FactoredElement[] {
  const doubles = new Float64Array(K.degree);
  return readEach(readList(list, "elements"), "elements", (entry, i) => {
    if (i % 64 === 0) poll();
    const pair = readTuple(entry, "an element", 2);
    const { columns, exponents } = readFactors(pair[1], primes.length);
    const element = { coordinates: readCoordinates(pair[0]), columns, exponents };
    checkElement(K, primes, element, doubles);
    return element;
  });
}
