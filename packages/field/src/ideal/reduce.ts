import { abs, combineRows, determinant, hermiteModulo, multiplyMatrices, reduceExactly } from "@buchmann/arith";
import { ensure } from "@buchmann/runtime";
import { invert, multiplicationMatrix } from "../element/arithmetic.ts";
import { embeddings, placeWeights } from "../embeddings/index.ts";
import type { Element, Field, Ideal, Integral } from "../types.ts";
import { invertIdeal } from "./arithmetic.ts";
import { volume } from "./ideal.ts";

/** The integral basis is reduced, so embeddings this coarse distort no length by much. */
const BITS = 40;

/** An LLL-reduced basis of the numerator of I, under T₂. */
export function reducedIdealBasis(K: Field, I: Ideal): Integral[] {
  const places = embeddings(K, BITS);
  const rows = I.rows.map((row) => combineRows(row, places).concat(row));
  ensure(reduceExactly(rows, placeWeights(K.degree, K.signature[0])), "the embeddings are independent");
  return rows.map((row) => row.slice(K.degree));
}

/** A short element α of I⁻¹, with the integral ideal αI, whose norm is then not much above √|Δ|. */
export function shrinkIdeal(K: Field, I: Ideal): { ideal: Ideal; multiplier: Element } {
  const inverse = invertIdeal(K, I);
  const [numerator] = reducedIdealBasis(K, inverse);
  const multiplier = { numerator, denominator: inverse.denominator };
  const matrix = multiplicationMatrix(K, numerator);
  const divisor = inverse.denominator * I.denominator;
  const vectors = multiplyMatrices(I.rows, matrix).map((row) => row.map((c) => c / divisor));
  const norm = (abs(determinant(matrix)) * volume(I.rows)) / divisor ** BigInt(K.degree);
  return { ideal: { rows: hermiteModulo(vectors, norm), denominator: 1n }, multiplier };
}

/** Writes I = factor·ideal, with an integral ideal of small norm. */
export function reduceIdeal(K: Field, I: Ideal): { ideal: Ideal; factor: Element } {
  const { ideal, multiplier } = shrinkIdeal(K, I);
  return { ideal, factor: invert(K, multiplier) };
}
