// Gaussian elimination modulo a prime below 2²², on integers held in doubles. Reduced entries are at most about p/2
// in size, so a product is at most about 2⁴², and 1024 of them can be summed exactly before reducing again.
import { invertModulo } from "../words/inverse";
import { addMultiple, bytesOf } from "./vectors";

const SUMMANDS = 1024;

let p: f64 = 0;
let reciprocal: f64 = 0;

function centered(x: f64): f64 {
  return x - p * nearest(x * reciprocal);
}

function scaleAndReduce(row: usize, bytes: usize, factor: f64): void {
  const factors = f64x2.splat(factor);
  const primes = f64x2.splat(p);
  const reciprocals = f64x2.splat(reciprocal);
  for (let at = row; at < row + bytes; at += 16) {
    const x = f64x2.mul(v128.load(at), factors);
    v128.store(at, f64x2.sub(x, f64x2.mul(primes, f64x2.nearest(f64x2.mul(x, reciprocals)))));
  }
}

/** Clears columns j to j + 3 of a row with the four pivot rows from `pivots` on, in one pass over the row. */
function clearFour(row: usize, pivots: usize, stride: usize, j: i32): void {
  const start: usize = j << 3;
  const second = pivots + stride;
  const third = second + stride;
  const fourth = third + stride;
  const a = centered(load<f64>(row + start));
  const b = centered(load<f64>(row + start, 8) - a * load<f64>(pivots + start, 8));
  const c = centered(
    load<f64>(row + start, 16) - a * load<f64>(pivots + start, 16) - b * load<f64>(second + start, 16),
  );
  const partial = load<f64>(row + start, 24) - a * load<f64>(pivots + start, 24) - b * load<f64>(second + start, 24);
  const d = centered(partial - c * load<f64>(third + start, 24));
  const va = f64x2.splat(a);
  const vb = f64x2.splat(b);
  const vc = f64x2.splat(c);
  const vd = f64x2.splat(d);
  for (let at = start; at < stride; at += 16) {
    const upper = f64x2.add(f64x2.mul(va, v128.load(pivots + at)), f64x2.mul(vb, v128.load(second + at)));
    const lower = f64x2.add(f64x2.mul(vc, v128.load(third + at)), f64x2.mul(vd, v128.load(fourth + at)));
    v128.store(row + at, f64x2.sub(v128.load(row + at), f64x2.add(upper, lower)));
  }
}

function clearPivots(row: usize, matrix: usize, stride: usize, rank: i32): void {
  scaleAndReduce(row, stride, 1);
  let j = 0;
  for (; j + 4 <= rank; j += 4) {
    clearFour(row, matrix + j * stride, stride, j);
    if ((j + 4) % SUMMANDS === 0) scaleAndReduce(row, stride, 1);
  }
  for (; j < rank; j++) {
    const start: usize = (j & ~1) << 3;
    addMultiple(row + start, matrix + j * stride + start, -centered(load<f64>(row + (j << 3))), stride - start);
  }
  scaleAndReduce(row, stride, 1);
}

function swapColumns(matrix: usize, stride: usize, rows: i32, a: i32, b: i32): void {
  for (let row = matrix; row < matrix + rows * stride; row += stride) {
    const kept = load<f64>(row + (a << 3));
    store<f64>(row + (a << 3), load<f64>(row + (b << 3)));
    store<f64>(row + (b << 3), kept);
  }
}

/**
 * Brings a matrix to echelon form with unit pivots in its first `columns` columns, taking the rows in order. The row
 * after the last must hold the column numbers, which are permuted with the columns. Writes, as doubles, the product
 * of the pivots with the permutation's sign to `report`, then the numbers of the rows used. Returns the rank.
 */
export function echelon(matrix: usize, stride: usize, rows: i32, columns: i32, prime: f64, report: usize): i32 {
  p = prime;
  reciprocal = 1 / prime;
  let rank = 0;
  let determinant: f64 = 1;
  for (let i = 0; i < rows && rank < columns; i++) {
    const row = matrix + rank * stride;
    if (i !== rank) memory.copy(row, matrix + i * stride, stride);
    clearPivots(row, matrix, stride, rank);
    let column = rank;
    while (column < columns && load<f64>(row + (column << 3)) === 0) column++;
    if (column === columns) continue;
    if (column !== rank) {
      swapColumns(matrix, stride, rows + 1, rank, column);
      determinant = -determinant;
    }
    const pivot = load<f64>(row + (rank << 3));
    determinant = centered(determinant * pivot);
    scaleAndReduce(row, stride, centered(f64(invertModulo(u32(pivot < 0 ? pivot + p : pivot), u32(p)))));
    store<f64>(report + (++rank << 3), f64(i));
  }
  store<f64>(report, determinant);
  return rank;
}

/** After `echelon` found full rank, turns the right-hand sides, which start at the next even column, into solutions. */
export function backSubstitute(matrix: usize, stride: usize, size: i32): void {
  const start = bytesOf(size);
  for (let i = size - 1; i >= 0; i--) {
    const row = matrix + i * stride;
    for (let j = i + 1; j < size; j++) {
      addMultiple(row + start, matrix + j * stride + start, -load<f64>(row + (j << 3)), stride - start);
      if (j % SUMMANDS === 0) scaleAndReduce(row + start, stride - start, 1);
    }
    scaleAndReduce(row + start, stride - start, 1);
  }
}
