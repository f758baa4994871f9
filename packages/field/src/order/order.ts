import {
  combineRows,
  content,
  extendedGcd,
  type IntegerMatrix,
  type IntegerPolynomial,
  reduceTriangular,
  scalarMatrix,
  triangularCoordinates,
} from "@buchmann/arith";
import { poll } from "@buchmann/runtime";

/** table[i][j] holds the coordinates of the product of basis elements i and j. */
export type Table = readonly IntegerMatrix[];

/** A lattice of full rank, by lower triangular rows over a denominator. */
export interface Order {
  readonly rows: IntegerMatrix;
  readonly denominator: bigint;
}

/**
 * For a root y of f = a₀yⁿ + … + aₙ, monic or not, ζ₀ = 1 and ζᵢ = a₀yⁱ + … + aᵢ₋₁y span an order with the
 * discriminant of f (Birch and Merriman). No conjugate of a ζᵢ exceeds Σ|aₖ|, so this basis is nearly reduced. The
 * orders in this folder are written on it.
 */
export function formBasis(f: IntegerPolynomial): bigint[][] {
  const n = f.length - 1;
  const rows = scalarMatrix(n, 1n);
  for (let i = 1; i < n; i++) for (let j = 1; j <= i; j++) rows[i][j] = f[n - i + j];
  return rows;
}

/** The products of the ζᵢ, by Nakagawa's formula, in which ζₙ = −aₙ. */
export function formTable(f: IntegerPolynomial): Table {
  const n = f.length - 1;
  const table = [scalarMatrix(n, 1n)];
  const negated = f.map((c) => -c);
  for (let j = 1; j < n; j++) {
    table.push([table[0][j]]);
    for (let i = 1; i <= j; i++) {
      const product = new Array<bigint>(n).fill(0n);
      for (let k = Math.max(i + j - n, 1); k <= i; k++) product[k] = negated[n - i - j + k];
      for (let k = j + 1; k <= Math.min(i + j, n - 1); k++) product[k] = f[n - i - j + k];
      if (i + j >= n) product[0] = negated[0] * f[2 * n - i - j];
      table[j][i] = product;
      table[i][j] = product;
    }
  }
  return table;
}

export const formOrder = (n: number): Order => ({ rows: scalarMatrix(n, 1n), denominator: 1n });

/** The index in a lattice of the one that it is written on, and contains. */
export const indexOf = ({ rows, denominator }: Order): bigint =>
  rows.reduce((index, row, i) => index * (denominator / row[i]), 1n);

export function lowestTerms({ rows, denominator }: Order): { rows: bigint[][]; denominator: bigint } {
  const common = rows.reduce((sofar, row) => content(row, sofar), denominator);
  return {
    rows: rows.map((row) => (common === 1n ? row.slice() : row.map((c) => c / common))),
    denominator: denominator / common,
  };
}

/** The same lattice in Hermite normal form. */
export function normalise(order: Order): Order {
  const { rows, denominator } = lowestTerms(order);
  return { rows: reduceTriangular(rows), denominator };
}

/** Adjoins v/m for each v, given on the order's own basis. Their last nonzero entries are ones, in distinct places. */
export function adjoin(order: Order, vectors: IntegerMatrix, m: bigint): Order {
  const added = new Map(vectors.map((vector) => [vector.lastIndexOf(1n), combineRows(vector, order.rows)]));
  return {
    rows: order.rows.map((row, i) => added.get(i) ?? row.map((c) => c * m)),
    denominator: order.denominator * m,
  };
}

/** The sum of two orders with coprime denominators. */
export function join(a: Order, b: Order): Order {
  if (a.denominator === 1n || b.denominator === 1n) return a.denominator === 1n ? b : a;
  const rows = a.rows.map((row, i) => {
    const [, u, v] = extendedGcd(row[i] * b.denominator, b.rows[i][i] * a.denominator);
    return combineRows([u * b.denominator, v * a.denominator], [row, b.rows[i]]);
  });
  return { rows: reduceTriangular(rows), denominator: a.denominator * b.denominator };
}

/** The multiplication table of an order, from that of the basis it is written on. */
export function tableOf({ rows, denominator }: Order, base: Table): Table {
  if (denominator === 1n) return base;
  const table: bigint[][][] = rows.map(() => []);
  rows.forEach((row, i) => {
    poll();
    const matrix = base.slice(0, i + 1).map((products) => combineRows(row, products));
    for (let j = 0; j <= i; j++) {
      const product = combineRows(rows[j], matrix).map((c) => c / denominator);
      table[i][j] = triangularCoordinates(rows, product);
      table[j][i] = table[i][j];
    }
  });
  return table;
}
