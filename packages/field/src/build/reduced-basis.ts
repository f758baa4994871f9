import {
  bitLength,
  type IntegerMatrix,
  largestSize,
  multiplyMatrices,
  reduceExactly,
  scalarMatrix,
  sumOfSizes,
  transpose,
  triangularCoordinates,
} from "@buchmann/arith";
import { evaluateBasis, placeWeights } from "../embeddings/index.ts";
import { indexOf, type Order } from "../order/order.ts";

/** The correct bits that the embeddings must retain after reduction. */
const RETAINED_BITS = 40;

/**
 * An LLL-reduced basis, under T₂, of an order written on the powers of θ, and those powers on the new basis. No
 * algebraic integer is shorter than 1, which is pinned first: a pass at too low a precision might displace it.
 */
export function reducedBasis(monic: readonly bigint[], real: number, order: Order) {
  const n = order.rows.length;
  let basis = order.rows;
  // Coordinates on the order's rows, times the transpose of this, are coordinates on `basis`.
  const dual = scalarMatrix(n, 1n);
  for (let bits = 62 + Math.ceil((2 * bitLength(indexOf(order))) / n); ; bits *= 2) {
    const identity = scalarMatrix(n, 1n);
    const places = evaluateBasis({ monic, basis, basisDenominator: order.denominator }, bits);
    const rows = places.map((row, i) => row.concat(identity[i]));
    const independent = reduceExactly(rows, placeWeights(n, real), dual, 1);
    const transform = rows.map((row) => row.slice(n));
    basis = multiplyMatrices(transform, basis);
    if (independent && bitLength(largestSize(transform.map(sumOfSizes))) + RETAINED_BITS <= bits) break;
  }
  const negative = basis.map((row) => (row.findLast((c) => c !== 0n) ?? 0n) < 0n);
  const signed = (rows: IntegerMatrix) => rows.map((row, i) => (negative[i] ? row.map((c) => -c) : row));
  const powers = scalarMatrix(n, order.denominator).map((power) => triangularCoordinates(order.rows, power));
  return { basis: signed(basis), powers: multiplyMatrices(powers, transpose(signed(dual))) };
}
