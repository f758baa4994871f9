import { addScaled, combineRows, dividePolynomials, dot, floatRows, multiplyPolynomials } from "@buchmann/arith";
import { ensure } from "@buchmann/runtime";
import { toIntegers } from "../element/doubles.ts";
import { approximateEmbeddings, type Basis } from "../embeddings/index.ts";
import { symmetricTable } from "../order/algebra.ts";
import type { Field, Integral } from "../types.ts";

type Reduced = Basis & Pick<Field, "powers" | "signature">;
type Rows = readonly Float64Array[];

/** Sums of fewer than 1000 terms of this total size are computed to within ¼, their inputs' roundings included. */
const SAFE_SIZE = 1e12;

/** The columns of the inverse, by Gauss and Jordan. */
function inverseColumns(matrix: Rows): Rows {
  const n = matrix.length;
  const rows = floatRows(n, 2 * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) rows[i][j] = matrix[j][i];
    rows[i][n + i] = 1;
  }
  for (let k = 0; k < n; k++) {
    let at = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[at][k])) at = i;
    const top = rows[at];
    rows[at] = rows[k];
    rows[k] = top;
    for (let j = 2 * n - 1; j >= k; j--) top[j] /= top[k];
    for (let i = 0; i < n; i++) if (i !== k) addScaled(rows[i], -rows[i][k], top, 2 * n);
  }
  return rows.map((row) => row.subarray(n));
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
  const n = K.basis.length;
  const rows = floatRows(n, n);
  for (const [i, row] of approximateEmbeddings(K).entries()) rows[i].set(row);
  const real = K.signature[0];
  const inverse = inverseColumns(rows);
  const sizes = approximateEmbeddings(K).map((row) => Math.max(...row.map(Math.abs)));
  const values = new Float64Array(n);

  function roundedProduct(i: number, j: number): number[] | undefined {
    const a = rows[i];
    const b = rows[j];
    for (let k = 0; k < real; k++) values[k] = a[k] * b[k];
    for (let k = real; k < n; k += 2) {
      values[k] = a[k] * b[k] - a[k + 1] * b[k + 1];
      values[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
    }
    const product: number[] = [];
    for (let k = 0; k < n; k++) product.push(Math.round(dot(values, inverse[k], n)) + 0);
    let size = 2 * sizes[i] * sizes[j];
    for (let k = 0; k < n; k++) {
      if (product[k] === 0) continue;
      size += Math.abs(product[k]) * sizes[k];
      addScaled(values, -product[k], rows[k], n);
    }
    for (let l = 0; l < n; l++) if (!(Math.abs(values[l]) < 0.25)) return undefined;
    return size < SAFE_SIZE ? product : undefined;
  }

  return symmetricTable(n, (i, j) => {
    const product = roundedProduct(i, j);
    return product ? toIntegers(product) : exactProduct(K, i, j);
  });
}
