// The ring 𝔽ₚ[x]/(f) for four primes at once. An element is n vectors, constant term first; `size` is 16n bytes.
import { center, combine, montgomery, negate, one, productHigh, productLow } from "./lanes";

/** Column j of `table` gets xⁿ⁺ʲ mod f, for j < n. Row k holds their coefficients of xᵏ. */
export function tabulatePowers(f: usize, size: usize, table: usize): void {
  const rows = size >> 4;
  for (let k: usize = 0; k < rows; k++) v128.store(table + k * size, negate(v128.load(f + 16 * k)));
  for (let column = table + 16; column < table + size; column += 16) {
    const top = v128.load(column - 16 + (rows - 1) * size);
    let carried = i32x4.splat(0);
    for (let row: usize = 0; row < rows * size; row += size) {
      v128.store(column + row, combine(top, v128.load(table + row), carried, one));
      carried = v128.load(column - 16 + row);
    }
  }
}

/** result = addend + matrix·vector, where the addend is n unreduced sums. The result may not be the vector. */
export function applyMatrix(matrix: usize, vector: usize, addend: usize, size: usize, result: usize): void {
  let entry = matrix;
  for (let k: usize = 0; k < size; k += 16) {
    let low = v128.load(addend + 2 * k);
    let high = v128.load(addend + 2 * k, 16);
    let at = vector;
    do {
      const a = v128.load(at);
      const b = v128.load(entry);
      low = i64x2.add(low, productLow(a, b));
      high = i64x2.add(high, productHigh(a, b));
      entry += 16;
      at += 16;
    } while (at < vector + size);
    v128.store(result + k, center(montgomery(low, high)));
  }
}

/** Reduces the 2n unreduced sums at `wide` modulo f. Uses n vectors after them. */
function fold(wide: usize, size: usize, table: usize, result: usize): void {
  const upper = wide + 4 * size;
  for (let k: usize = 0; k < size; k += 16) {
    const sum = wide + 2 * (size + k);
    v128.store(upper + k, center(montgomery(v128.load(sum), v128.load(sum, 16))));
  }
  applyMatrix(table, upper, wide, size, result);
}

/** a ← a², times x in the lanes where `shifted` is all ones. */
function square(a: usize, shifted: v128, size: usize, table: usize, wide: usize): void {
  const shiftedLow = i64x2.extend_low_i32x4_s(shifted);
  const shiftedHigh = i64x2.extend_high_i32x4_s(shifted);
  let previousLow = i64x2.splat(0);
  let previousHigh = previousLow;
  for (let k: usize = 0; k < 2 * size; k += 16) {
    let right = a + min(k, size - 16);
    let left = a + a + k - right;
    let low = i64x2.splat(0);
    let high = low;
    for (; left < right; left += 16, right -= 16) {
      const b = v128.load(left);
      const c = v128.load(right);
      low = i64x2.add(low, productLow(b, c));
      high = i64x2.add(high, productHigh(b, c));
    }
    low = i64x2.add(low, low);
    high = i64x2.add(high, high);
    if (left === right) {
      const middle = v128.load(left);
      low = i64x2.add(low, productLow(middle, middle));
      high = i64x2.add(high, productHigh(middle, middle));
    }
    v128.store(wide + 2 * k, v128.bitselect(previousLow, low, shiftedLow));
    v128.store(wide + 2 * k, v128.bitselect(previousHigh, high, shiftedHigh), 16);
    previousLow = low;
    previousHigh = high;
  }
  fold(wide, size, table, a);
}

/** a ← ab. */
export function multiply(a: usize, b: usize, size: usize, table: usize, wide: usize): void {
  memory.fill(wide, 0, 4 * size);
  for (let i: usize = 0; i < size; i += 16) {
    const c = v128.load(a + i);
    for (let j: usize = 0; j < size; j += 16) {
      const d = v128.load(b + j);
      const sum = wide + 2 * (i + j);
      v128.store(sum, i64x2.add(v128.load(sum), productLow(c, d)));
      v128.store(sum, i64x2.add(v128.load(sum, 16), productHigh(c, d)), 16);
    }
  }
  fold(wide, size, table, a);
}

/** result = xᵖ mod f. The leading bits of p give a power below xⁿ, which costs nothing. */
export function frobenius(primes: v128, size: usize, table: usize, wide: usize, result: usize): void {
  const degree = i32x4.splat((size >> 4) as i32);
  let bits = 30;
  while (bits > 0 && i32x4.all_true(i32x4.lt_s(i32x4.shr_u(primes, bits - 1), degree))) bits--;
  const leading = i32x4.shr_u(primes, bits);
  for (let k: usize = 0; k < size; k += 16) {
    v128.store(result + k, v128.and(one, i32x4.eq(leading, i32x4.splat((k >> 4) as i32))));
  }
  for (; bits > 0; bits--) square(result, i32x4.shr_s(i32x4.shl(primes, 32 - bits), 31), size, table, wide);
}
