import { combineRows, dividePolynomials, multiplyPolynomials, unitVector, zeroVector } from "@buchmann/arith";
import { ensure } from "@buchmann/runtime";
import { toIntegers } from "../element/doubles.ts";
import { approximateEmbeddings, type Basis } from "../embeddings/index.ts";
import { symmetricTable } from "../order/algebra.ts";
import type { Field, Integral } from "../types.ts";

type Reduced = Basis & Pick<Field, "powers" | "signature">;
type Rows = readonly (readonly number[])[];

/** Sums of fewer than 1000 terms of this total size are computed to within ¼, their inputs' roundings included. */
const SAFE_SIZE = 1e12;

function approximateInverse(matrix: Rows): Rows {
  const n = matrix.length;
  const rows = matrix.map((row, i) => row.concat(unitVector(n, i)));
  for (let k = 0; k < n; k++) {
    let at = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[at][k])) at = i;
    const top = rows[at];
    rows[at] = rows[k];
    rows[k] = top;
    for (let j = 2 * n - 1; j >= k; j--) top[j] /= top[k];
    for (let i = 0; i < n; i++) {
      const row = rows[i];
      if (i !== k) for (let j = 2 * n - 1; j >= k; j--) row[j] -= row[k] * top[j];
    }
  }
  return rows.map((row) => row.slice(n));
}

function exactProduct(K: Reduced, i: number, j: number): Integral {
  const division = dividePolynomials(multiplyPolynomials(K.basis[i], K.basis[j]), K.monic);
  ensure(division, "a monic polynomial divides exactly");
  const square = K.basisDenominator * K.basisDenominator;
  return combineRows(division[1], K.powers).map((c) => c / square);
}

/**
 * The products ωᵢωⱼ. Doubles propose each, and prove it: the difference from the truth is an algebraic integer, which
 * is 0 once all its conjugates are below 1. Entries too large for that are computed exactly.
 */
export function multiplicationTable(K: Reduced): Integral[][] {
  const rows = approximateEmbeddings(K);
  const n = rows.length;
  const real = K.signature[0];
  const inverse = approximateInverse(rows);
  const sizes = rows.map((row) => Math.max(...row.map(Math.abs)));
  const values = new Float64Array(n);

  function roundedProduct(i: number, j: number): number[] | undefined {
    const a = rows[i];
    const b = rows[j];
    for (let k = 0; k < real; k++) values[k] = a[k] * b[k];
    for (let k = real; k < n; k += 2) {
      values[k] = a[k] * b[k] - a[k + 1] * b[k + 1];
      values[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
    }
    const product = zeroVector(n);
    for (let k = 0; k < n; k++) {
      let sum = 0;
      for (let l = 0; l < n; l++) sum += values[l] * inverse[l][k];
      product[k] = Math.round(sum) + 0;
    }
    let size = 2 * sizes[i] * sizes[j];
    for (let k = 0; k < n; k++) {
      const weight = product[k];
      if (weight === 0) continue;
      size += Math.abs(weight) * sizes[k];
      const row = rows[k];
      for (let l = 0; l < n; l++) values[l] -= weight * row[l];
    }
    for (let l = 0; l < n; l++) if (!(Math.abs(values[l]) < 0.25)) return undefined;
    return size < SAFE_SIZE ? product : undefined;
  }

  return symmetricTable(n, (i, j) => {
    const product = roundedProduct(i, j);
    return product ? toIntegers(product) : exactProduct(K, i, j);
  });
}
