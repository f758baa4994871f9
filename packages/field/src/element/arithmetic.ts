import { combineRows, content, determinant, solveLinear } from "@buchmann/arith";
import { InputError, poll } from "@buchmann/runtime";
import { cached } from "../cached.ts";
import type { Element, Field, Integral } from "../types.ts";
import { combineInDoubles, type Rounded, rounded, toDoubles, toIntegers, withLargest } from "./doubles.ts";

export const roundedTable = cached(
  (K: Field) => K.table,
  (K) => K.table.map(rounded),
);

/** A rational integer as an element of the field. */
export function fromInteger(K: Field, value: bigint): bigint[] {
  const coordinates = new Array<bigint>(K.degree).fill(0n);
  coordinates[0] = value;
  return coordinates;
}

/** `multiplicationMatrix`, or undefined if doubles might not hold it exactly. */
export function matrixInDoubles(K: Field, a: readonly number[]): Rounded | undefined {
  if (K.degree > 32) poll();
  const rows: number[][] = [];
  for (const products of roundedTable(K)) {
    const row = combineInDoubles(a, products);
    if (row === undefined) return undefined;
    rows.push(row);
  }
  return withLargest(rows);
}

/** Row i is a·ωᵢ. */
export function multiplicationMatrix(K: Field, a: Integral): bigint[][] {
  const matrix = K.degree > 2 ? matrixInDoubles(K, toDoubles(a)) : undefined;
  if (matrix) return matrix.rows.map(toIntegers);
  return K.table.map((products) => {
    if (K.degree > 16) poll();
    return combineRows(a, products);
  });
}

export function multiply(K: Field, a: Integral, b: Integral): Integral {
  const matrix = K.degree > 2 ? matrixInDoubles(K, toDoubles(a)) : undefined;
  if (matrix) {
    const product = combineInDoubles(toDoubles(b), matrix);
    return product ? toIntegers(product) : combineRows(b, matrix.rows.map(toIntegers));
  }
  const product = fromInteger(K, 0n);
  for (let i = 0; i < K.degree; i++) {
    if (K.degree > 8) poll();
    for (let j = 0; j <= i; j++) {
      const weight = i === j ? a[i] * b[i] : a[i] * b[j] + a[j] * b[i];
      const row = K.table[i][j];
      if (weight !== 0n) for (let k = 0; k < K.degree; k++) if (row[k] !== 0n) product[k] += weight * row[k];
    }
  }
  return product;
}

/** aᵉ, for e ≥ 0. */
export function power(K: Field, a: Integral, exponent: bigint): Integral {
  if (exponent <= 1n) return exponent === 1n ? a : fromInteger(K, 1n);
  const half = power(K, a, exponent >> 1n);
  const square = multiply(K, half, half);
  return exponent & 1n ? multiply(K, a, square) : square;
}

/** The norm, with its sign. */
export const norm = (K: Field, a: Integral): bigint => determinant(multiplicationMatrix(K, a));

/** A fraction in lowest terms, for a nonzero denominator of either sign. */
export function fraction(numerator: Integral, denominator: bigint): Element {
  const common = content(numerator, denominator < 0n ? -denominator : denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator.map((c) => c / common), denominator: denominator / common };
}

export function invert(K: Field, a: Element): Element {
  if (a.numerator.every((c) => c === 0n)) throw new InputError("0 has no inverse");
  return fraction(...solveLinear(multiplicationMatrix(K, a.numerator), fromInteger(K, a.denominator)));
}
