import {
  combineRows,
  content,
  gcd,
  hermiteModulo,
  type IntegerMatrix,
  kernelSmall,
  multiplicity,
  scalarMatrix,
  solveTriangular,
} from "@buchmann/arith";
import { InputError } from "@buchmann/runtime";
import { invert, multiplicationMatrix } from "../element/arithmetic.ts";
import { toIntegers } from "../element/doubles.ts";
import { lowestTerms } from "../order/order.ts";
import { residueMatrix } from "../prime/generator.ts";
import { valuation } from "../prime/valuation.ts";
import type { Element, Field, Ideal, Integral, PrimeIdeal } from "../types.ts";

export const unitIdeal = (K: Field): Ideal => ({ rows: scalarMatrix(K.degree, 1n), denominator: 1n });

/** The normal form of the integral ideal that a positive integer generates with one or more algebraic integers. */
export const spanOf = (K: Field, integer: bigint, elements: readonly Integral[]): bigint[][] =>
  hermiteModulo(
    elements.flatMap((a) => multiplicationMatrix(K, a)),
    integer,
  );

/** The index in O of the lattice with these triangular rows. */
export const volume = (rows: IntegerMatrix): bigint => rows.reduce((product, row, i) => product * row[i], 1n);

/** The fractional ideal that the elements generate. */
export function idealOf(K: Field, elements: readonly Element[]): Ideal {
  const nonzero = elements.filter((a) => a.numerator.some((c) => c !== 0n));
  if (nonzero.length === 0) throw new InputError("the ideal is zero");
  const denominator = nonzero.reduce((lcm, a) => (lcm / gcd(lcm, a.denominator)) * a.denominator, 1n);
  const numerators = nonzero.map((a) => a.numerator.map((c) => c * (denominator / a.denominator)));
  const rationals = numerators.filter((a) => a.every((c, i) => i === 0 || c === 0n)).map((a) => a[0]);
  const integer = content(rationals) || invert(K, { numerator: numerators[0], denominator: 1n }).denominator;
  return lowestTerms({ rows: spanOf(K, integer, numerators), denominator });
}

export function idealOfPrime(K: Field, P: PrimeIdeal): Ideal {
  const rows = scalarMatrix(K.degree, BigInt(P.p));
  for (const member of kernelSmall(residueMatrix(P), P.p)) rows[member.lastIndexOf(1)] = toIntegers(member);
  return { rows, denominator: 1n };
}

/** The norm, as a fraction in lowest terms. */
export function idealNorm(I: Ideal): { numerator: bigint; denominator: bigint } {
  const numerator = volume(I.rows);
  const denominator = I.denominator ** BigInt(I.rows.length);
  const common = gcd(numerator, denominator);
  return { numerator: numerator / common, denominator: denominator / common };
}

export const equalIdeals = (I: Ideal, J: Ideal): boolean =>
  I.denominator === J.denominator && I.rows.every((row, i) => row.every((c, j) => c === J.rows[i][j]));

/** The exponent of P in I. */
export function idealValuation(K: Field, P: PrimeIdeal, I: Ideal): number {
  const p = BigInt(P.p);
  let least = P.e * multiplicity(I.rows[0][0], p);
  for (let i = 1; i < K.degree && least > 0; i++) least = Math.min(least, valuation(K, P, I.rows[i]));
  return least - P.e * multiplicity(I.denominator, p);
}

/** The multiplication matrices of a few elements that generate an integral ideal together with its least integer. */
export function generatorMatrices(K: Field, rows: IntegerMatrix): IntegerMatrix[] {
  if (K.degree <= 2) return rows.slice(1).map((row) => multiplicationMatrix(K, row));
  const matrices: IntegerMatrix[] = [];
  let span = scalarMatrix(K.degree, rows[0][0]);
  // The sum of the rows often suffices alone.
  const sum = combineRows(new Array<bigint>(K.degree).fill(1n), rows);
  for (const candidate of [sum, ...rows]) {
    if (solveTriangular(span, candidate)) continue;
    const matrix = multiplicationMatrix(K, candidate);
    matrices.push(matrix);
    span = hermiteModulo([...span, ...matrix], rows[0][0]);
  }
  return matrices;
}
