// Valuations in 64-bit integers. With P⁻¹ = (1, τ/p), multiplying by τ/p lowers the valuation at P by 1. Done modulo a
// power of p, each such step costs one factor of that power. The degree must be below 2¹⁰, for sums to fit.
import { exactValuation, loadDivider } from "./host";
import {
  columnCount,
  degree,
  divider,
  element,
  FIRST_RESIDUE,
  MATRIX,
  MODULUS,
  matrices,
  matricesEnd,
  PRIME,
  products,
  RESIDUE_DEGREE,
  recordOf,
  residues,
  scratch,
} from "./state";

const LARGEST_MODULUS: i64 = 1 << 26;

let nextMatrix: usize = 0;

export function forgetMatrices(): void {
  nextMatrix = matrices;
  for (let column = 0; column < columnCount; column++) store<usize>(recordOf(column), 0, MATRIX);
}

/** A congruent number that is at most 2²⁶ in size. */
function shrink(x: i64, modulus: i64): i64 {
  return abs(x) <= LARGEST_MODULUS ? x : x % modulus;
}

function shrinkDouble(list: usize, i: i32, modulus: i64): i64 {
  return shrink(i64(load<f64>(list + (i << 3))), modulus);
}

function readElement(modulus: i64): void {
  for (let i = 0; i < degree; i++) store<i64>(scratch + (i << 3), shrinkDouble(element, i, modulus));
}

/** The sum of the products of the first scratch row with a row of 32-bit integers. */
function apply(row: usize): i64 {
  let sum: i64 = 0;
  for (let i = 0; i < degree; i++) sum += load<i64>(scratch + (i << 3)) * i64(load<i32>(row + (i << 2)));
  return sum;
}

function holdsScratch(record: usize): bool {
  const first = residues + (load<i32>(record, FIRST_RESIDUE) << 2);
  for (let row = 0; row < load<i32>(record, RESIDUE_DEGREE); row++) {
    if (apply(first + ((row * degree) << 2)) % i64(load<i32>(record, PRIME)) !== 0) return false;
  }
  return true;
}

/** Whether the element lies in the prime ideal. */
export function contains(column: i32): bool {
  readElement(load<i32>(recordOf(column), PRIME));
  return holdsScratch(recordOf(column));
}

/** Row k of the matrix gives coordinate k of a product with τ. */
function prepareMatrix(column: i32): bool {
  const record = recordOf(column);
  const p = i64(load<i32>(record, PRIME));
  if (p * p > LARGEST_MODULUS || !loadDivider(column)) return false;
  let modulus = p;
  while (modulus * p <= LARGEST_MODULUS) modulus *= p;
  const bytes: usize = 4 * degree * degree;
  if (nextMatrix + bytes > matricesEnd) forgetMatrices();
  for (let i = 0; i < degree; i++) {
    memory.fill(scratch, 0, degree << 3);
    for (let j = 0; j < degree; j++) {
      const weight = shrinkDouble(divider, j, modulus);
      const product = products + (((i * degree + j) * degree) << 3);
      for (let k = 0; k < degree; k++) {
        store<i64>(scratch + (k << 3), load<i64>(scratch + (k << 3)) + weight * shrinkDouble(product, k, modulus));
      }
    }
    for (let k = 0; k < degree; k++) {
      store<i32>(nextMatrix + ((k * degree + i) << 2), i32(shrink(load<i64>(scratch + (k << 3)), modulus)));
    }
  }
  store<usize>(record, nextMatrix, MATRIX);
  store<i32>(record, i32(modulus), MODULUS);
  nextMatrix += bytes;
  return true;
}

/** The valuation of an element that lies in the prime ideal, or `most` if that is less. */
export function valuationUpTo(column: i32, most: i32): i32 {
  if (most === 1) return 1;
  const record = recordOf(column);
  if (load<usize>(record, MATRIX) === 0 && !prepareMatrix(column)) return min(most, exactValuation(column));
  const p = i64(load<i32>(record, PRIME));
  const matrix = load<usize>(record, MATRIX);
  const bytes: usize = degree << 3;
  let modulus = i64(load<i32>(record, MODULUS));
  readElement(modulus);
  for (let count = 1; count < most; count++) {
    modulus /= p;
    if (modulus === 1) return min(most, exactValuation(column));
    for (let k = 0; k < degree; k++) {
      store<i64>(scratch + bytes + (k << 3), shrink(apply(matrix + ((k * degree) << 2)) / p, modulus));
    }
    memory.copy(scratch, scratch + bytes, bytes);
    if (!holdsScratch(record)) return count;
  }
  return most;
}
