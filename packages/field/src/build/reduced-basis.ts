import {
  bitLength,
  multiplyMatrices,
  reduceExactly,
  scalarMatrix,
  sumOfSizes,
  transpose,
  triangularCoordinates,
} from "@buchmann/arith";
import { evaluateBasis, placeWeights } from "../embeddings/index.ts";
import type { Order } from "../order/order.ts";

/** The correct bits that the embeddings must retain after reduction. */
const RETAINED_BITS = 40;

/**
 * An LLL-reduced basis, under T₂, of an order written on the powers of θ, and those powers on the new basis. No
 * algebraic integer is shorter than 1, which therefore stays first.
 */
export function reducedBasis(monic: readonly bigint[], real: number, order: Order) {
  const n = order.rows.length;
  const triangular = { monic, basis: order.rows, basisDenominator: order.denominator };
  for (let bits = 62; ; bits *= 2) {
    const identity = scalarMatrix(n, 1n);
    const rows = evaluateBasis(triangular, bits).map((row, i) => row.concat(identity[i]));
    const dual = identity;
    if (!reduceExactly(rows, placeWeights(n, real), dual)) continue;
    const transform = rows.map((row) => row.slice(n));
    if (bitLength(sumOfSizes(transform.map(sumOfSizes))) + RETAINED_BITS > bits) continue;
    transform.forEach((row, i) => {
      if ((row.findLast((c) => c !== 0n) ?? 0n) > 0n) return;
      transform[i] = row.map((c) => -c);
      dual[i] = dual[i].map((c) => -c);
    });
    const powers = scalarMatrix(n, order.denominator).map((power) => triangularCoordinates(order.rows, power));
    return { basis: multiplyMatrices(transform, order.rows), powers: multiplyMatrices(powers, transpose(dual)) };
  }
}
