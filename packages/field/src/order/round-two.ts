import { combineSmall, kernelSmall, modSmall, residuesOf, type SmallMatrix } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";
import { matrixIn, nilradical, reduceVector, symmetricTable } from "./algebra.ts";
import { adjoin, formOrder, normalise, type Order, type Table, tableOf } from "./order.ts";

/** Below this, a table modulo p² can be combined in doubles. */
export const SMALL_PRIME_LIMIT = 32768;

/** A table known modulo a power of p. Each enlargement of the order costs two digits. */
interface ApproximateTable {
  readonly modulus: number;
  readonly table: readonly SmallMatrix[];
}

function approximate(exact: Table, p: number): ApproximateTable {
  let modulus = p * p;
  while (modulus * p * p * exact.length < 4e15) modulus *= p;
  return { modulus, table: symmetricTable(exact.length, (i, j) => residuesOf(exact[i][j], modulus)) };
}

/** Coordinates, not yet reduced, on the basis in which each of the vectors replaces the element at its pivot. */
function rewrite(coordinates: readonly number[], vectors: SmallMatrix, pivots: readonly number[]): number[] {
  const result = coordinates.slice();
  for (let k = 0; k < pivots.length; k++) {
    const weight = coordinates[pivots[k]];
    const vector = vectors[k];
    if (weight !== 0) for (let j = pivots[k] - 1; j >= 0; j--) result[j] -= weight * vector[j];
  }
  return result;
}

/** The x modulo p with xI ⊂ pI, where I is the radical of p. The order is maximal at p just when there are none. */
function multipliers({ modulus, table }: ApproximateTable, p: number): SmallMatrix {
  const n = table.length;
  const radical = nilradical({ p, table: symmetricTable(n, (i, j) => reduceVector(table[i][j], p)) });
  const pivots = radical.map((vector) => vector.lastIndexOf(1));
  let kernel: SmallMatrix = radical;
  for (let k = 0; k < radical.length && kernel.length > 0; k++) {
    const matrix = matrixIn({ p: modulus, table }, radical[k]);
    const images = kernel.map((x) => {
      const product = combineSmall(x, matrix, modulus);
      const image = rewrite(product, radical, pivots);
      for (let i = 0; i < pivots.length; i++) image[pivots[i]] *= p;
      for (let j = 0; j < n; j++) image[j] = modSmall(image[j], p * p) / p;
      return image;
    });
    const previous = kernel;
    kernel = kernelSmall(images, p).map((weights) => combineSmall(weights, previous, p));
  }
  return kernel;
}

/** The table after each of the vectors, over p, has replaced the element at its pivot. */
function enlarge({ modulus, table }: ApproximateTable, vectors: SmallMatrix, p: number): ApproximateTable {
  const n = table.length;
  const pivots = vectors.map((vector) => vector.lastIndexOf(1));
  const vectorAt = table.map((_, i): readonly number[] | undefined => vectors[pivots.indexOf(i)]);
  const matrices = vectorAt.map((vector, i) => (vector ? matrixIn({ p: modulus, table }, vector) : table[i]));
  const remaining = modulus / (p * p);
  const enlarged = symmetricTable(n, (i, j) => {
    const vector = vectorAt[j];
    const numerator = vector && vectorAt[i] ? combineSmall(vector, matrices[i], modulus) : undefined;
    const product = rewrite(numerator ?? (vector ? matrices[j][i] : matrices[i][j]), vectors, pivots);
    const divisor = (vectorAt[i] ? p : 1) * (vector ? p : 1);
    for (let k = 0; k < pivots.length; k++) product[pivots[k]] *= p;
    for (let k = 0; k < n; k++) product[k] = modSmall(product[k] / divisor, remaining);
    return product;
  });
  return { modulus: remaining, table: enlarged };
}

/** Zassenhaus's Round 2 at a small prime, whose exponent in the discriminant of the base table is given. */
export function roundTwo(base: Table, p: number, exponent: number): Order {
  let order = formOrder(base.length);
  let known = approximate(base, p);
  for (let left = exponent; left >= 2; ) {
    poll();
    const vectors = multipliers(known, p);
    if (vectors.length === 0) break;
    order = adjoin(
      order,
      vectors.map((vector) => vector.map(BigInt)),
      BigInt(p),
    );
    left -= 2 * vectors.length;
    if (left < 2) break;
    if (known.modulus >= p * p * p * p) known = enlarge(known, vectors, p);
    else {
      order = normalise(order);
      known = approximate(tableOf(order, base), p);
    }
  }
  return normalise(order);
}
