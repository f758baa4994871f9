// Square matrices modulo four primes at once. Vectors and rows are padded with a zero to an even length.
//
// Winograd's identity Σ aⱼtⱼ = Σ (a₂ⱼ + t₂ⱼ₊₁)(a₂ⱼ₊₁ + t₂ⱼ) − Σ a₂ⱼa₂ⱼ₊₁ − Σ t₂ⱼt₂ⱼ₊₁ trades half of the costly widening
// products for additions. Partial sums may wrap around, as only the total has to fit 64 bits.
import { center, montgomery, productHigh, productLow } from "./lanes";

/** The bytes of a padded vector, given those of its n entries. */
export function padded(size: usize): usize {
  return (size + 16) & ~31;
}

/** Each row is followed by its Σ t₂ⱼt₂ⱼ₊₁. */
export function rowBytes(size: usize): usize {
  return padded(size) + 32;
}

/** Writes Σ a₂ⱼa₂ⱼ₊₁ after the padded vector. */
function appendPairSum(vector: usize, length: usize): void {
  let low = i64x2.splat(0);
  let high = low;
  for (let at = vector; at < vector + length; at += 32) {
    low = i64x2.add(low, productLow(v128.load(at), v128.load(at, 16)));
    high = i64x2.add(high, productHigh(v128.load(at), v128.load(at, 16)));
  }
  v128.store(vector + length, low);
  v128.store(vector + length, high, 16);
}

/** Makes a matrix whose entries are set ready for `applyMatrix`. */
export function finishMatrix(matrix: usize, size: usize): void {
  for (let k: usize = 0; k < size >> 4; k++) {
    const row = matrix + k * rowBytes(size);
    v128.store(row + size, i32x4.splat(0));
    appendPairSum(row, padded(size));
  }
}

/** result = addend + matrix·vector, where the addend is n unreduced sums. Uses two vectors after `vector`. */
export function applyMatrix(matrix: usize, vector: usize, addend: usize, size: usize, result: usize): void {
  const end = vector + padded(size);
  const stride = rowBytes(size);
  appendPairSum(vector, padded(size));
  let row = matrix;
  for (let k: usize = 0; k < size; k += 32) {
    const sums = addend + (k << 1);
    let low = i64x2.sub(v128.load(sums), v128.load(end));
    let high = i64x2.sub(v128.load(sums, 16), v128.load(end, 16));
    let nextLow = i64x2.sub(v128.load(sums, 32), v128.load(end));
    let nextHigh = i64x2.sub(v128.load(sums, 48), v128.load(end, 16));
    let at = vector;
    do {
      const even = v128.load(at);
      const odd = v128.load(at, 16);
      const a = i32x4.add(even, v128.load(row, 16));
      const b = i32x4.add(odd, v128.load(row));
      low = i64x2.add(low, productLow(a, b));
      high = i64x2.add(high, productHigh(a, b));
      const c = i32x4.add(even, v128.load(row + stride, 16));
      const d = i32x4.add(odd, v128.load(row + stride));
      nextLow = i64x2.add(nextLow, productLow(c, d));
      nextHigh = i64x2.add(nextHigh, productHigh(c, d));
      row += 32;
      at += 32;
    } while (at < end);
    v128.store(result + k, center(montgomery(i64x2.sub(low, v128.load(row)), i64x2.sub(high, v128.load(row, 16)))));
    row += stride;
    nextLow = i64x2.sub(nextLow, v128.load(row));
    v128.store(result + k, center(montgomery(nextLow, i64x2.sub(nextHigh, v128.load(row, 16)))), 16);
    row += 32;
  }
  v128.store(result + size, i32x4.splat(0));
}
