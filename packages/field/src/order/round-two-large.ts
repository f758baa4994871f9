import { combineRows, type IntegerMatrix, kernelModulo, scalarMatrix, triangularCoordinates } from "@buchmann/arith";
import { symmetricTable } from "./algebra.ts";
import { adjoin, indexOf, normalise, type Order, type Table, tableOf } from "./order.ts";

/** The x modulo m with xI ⊂ mI, for the ideal I = {x : Tr(xO) ⊂ mℤ}. That is the radical of a prime m > n. */
function multipliers(table: Table, m: bigint): IntegerMatrix {
  const n = table.length;
  const traces = table.map((products) => products.reduce((sum, product, j) => sum + product[j], 0n));
  const traceForm = symmetricTable(n, (i, j) => table[i][j].reduce((sum, c, k) => sum + c * traces[k], 0n));
  const radical = kernelModulo(traceForm, m);
  const ideal = scalarMatrix(n, m);
  for (const vector of radical) ideal[vector.lastIndexOf(1n)] = vector;
  let kernel = radical;
  for (let k = 0; k < radical.length && kernel.length > 0; k++) {
    const matrix = table.map((products) => combineRows(radical[k], products));
    const previous = kernel;
    const images = previous.map((x) => triangularCoordinates(ideal, combineRows(x, matrix)));
    kernel = kernelModulo(images, m).map((weights) => combineRows(weights, previous).map((c) => c % m));
  }
  return kernel;
}

/**
 * Round 2 modulo a number whose prime factors exceed the degree. For a prime the result is maximal at it. For a
 * composite it is still an order (Buchmann and Lenstra), or a `ZeroDivisor` is thrown.
 */
export function roundTwoLarge(base: Table, discriminant: bigint, start: Order, m: bigint): Order {
  let order = start;
  while ((discriminant / indexOf(order) ** 2n) % (m * m) === 0n) {
    const vectors = multipliers(tableOf(order, base), m);
    if (vectors.length === 0) break;
    order = normalise(adjoin(order, vectors, m));
  }
  return order;
}
