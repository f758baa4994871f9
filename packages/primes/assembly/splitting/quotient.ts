// The ring 𝔽ₚ[x]/(f) for four primes at once. An element is n vectors, constant term first, and a zero; `size` is 16n.
import { center, combine, montgomery, negate, one, productHigh, productLow } from "./lanes";
import { cubicSteps, nextBit, quadraticSteps } from "./low-degree";
import { applyMatrix, finishMatrix, padded, rowBytes } from "./matrix";

/** Column j of `table` gets xⁿ⁺ʲ mod f, for j < n. Row k holds their coefficients of xᵏ. */
export function tabulatePowers(f: usize, size: usize, table: usize): void {
  const rows = size >> 4;
  const stride = rowBytes(size);
  for (let k: usize = 0; k < rows; k++) v128.store(table + k * stride, negate(v128.load(f + 16 * k)));
  for (let column = table + 16; column < table + size; column += 16) {
    const top = v128.load(column - 16 + (rows - 1) * stride);
    let carried = i32x4.splat(0);
    for (let row: usize = 0; row < rows * stride; row += stride) {
      v128.store(column + row, combine(top, v128.load(table + row), carried, one));
      carried = v128.load(column - 16 + row);
    }
  }
  finishMatrix(table, size);
}

/** Reduces the 2n unreduced sums at `wide` modulo f. Uses n + 3 vectors after them. */
function fold(wide: usize, size: usize, table: usize, result: usize): void {
  const upper = wide + 4 * size;
  for (let k: usize = 0; k < size; k += 16) {
    const sum = wide + 2 * (size + k);
    v128.store(upper + k, center(montgomery(v128.load(sum), v128.load(sum, 16))));
  }
  v128.store(upper + size, i32x4.splat(0));
  applyMatrix(table, upper, wide, size, result);
}

/**
 * a ← a², times x in the lanes where `shifted` is all ones. With a = E(x²) + x·O(x²) and S = E + O, Karatsuba's
 * a² = E² + x(S² − E² − O²) + x²O² takes three squares of half the length, which share one loop.
 */
function square(a: usize, shifted: v128, size: usize, table: usize, wide: usize): void {
  const shiftedLow = i64x2.extend_low_i32x4_s(shifted);
  const shiftedHigh = i64x2.extend_high_i32x4_s(shifted);
  const zero = i64x2.splat(0);
  const last = padded(size) - 32;
  let carriedLow = zero;
  let carriedHigh = zero;
  let previousLow = zero;
  let previousHigh = zero;
  for (let k: usize = 0; k < size + size; k += 32) {
    let right = a + min(k, last);
    let left = a + a + k - right;
    let evenLow = zero;
    let evenHigh = zero;
    let oddLow = zero;
    let oddHigh = zero;
    let sumLow = zero;
    let sumHigh = zero;
    for (; left < right; left += 32, right -= 32) {
      const b = v128.load(left);
      const c = v128.load(right);
      evenLow = i64x2.add(evenLow, productLow(b, c));
      evenHigh = i64x2.add(evenHigh, productHigh(b, c));
      const d = v128.load(left, 16);
      const e = v128.load(right, 16);
      oddLow = i64x2.add(oddLow, productLow(d, e));
      oddHigh = i64x2.add(oddHigh, productHigh(d, e));
      sumLow = i64x2.add(sumLow, productLow(i32x4.add(b, d), i32x4.add(c, e)));
      sumHigh = i64x2.add(sumHigh, productHigh(i32x4.add(b, d), i32x4.add(c, e)));
    }
    let crossLow = i64x2.sub(sumLow, i64x2.add(evenLow, oddLow));
    let crossHigh = i64x2.sub(sumHigh, i64x2.add(evenHigh, oddHigh));
    evenLow = i64x2.add(i64x2.shl(evenLow, 1), carriedLow);
    evenHigh = i64x2.add(i64x2.shl(evenHigh, 1), carriedHigh);
    carriedLow = i64x2.shl(oddLow, 1);
    carriedHigh = i64x2.shl(oddHigh, 1);
    if (left === right) {
      const b = v128.load(left);
      const d = v128.load(left, 16);
      evenLow = i64x2.add(evenLow, productLow(b, b));
      evenHigh = i64x2.add(evenHigh, productHigh(b, b));
      crossLow = i64x2.add(crossLow, productLow(b, d));
      crossHigh = i64x2.add(crossHigh, productHigh(b, d));
      carriedLow = i64x2.add(carriedLow, productLow(d, d));
      carriedHigh = i64x2.add(carriedHigh, productHigh(d, d));
    }
    const sums = wide + (k << 1);
    v128.store(sums, v128.bitselect(previousLow, evenLow, shiftedLow));
    v128.store(sums, v128.bitselect(previousHigh, evenHigh, shiftedHigh), 16);
    previousLow = i64x2.shl(crossLow, 1);
    previousHigh = i64x2.shl(crossHigh, 1);
    v128.store(sums, v128.bitselect(evenLow, previousLow, shiftedLow), 32);
    v128.store(sums, v128.bitselect(evenHigh, previousHigh, shiftedHigh), 48);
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
  for (let k: usize = 0; k <= size; k += 16) {
    v128.store(result + k, v128.and(one, i32x4.eq(leading, i32x4.splat((k >> 4) as i32))));
  }
  if (size === 32) quadraticSteps(primes, bits, table, result);
  else if (size === 48) cubicSteps(primes, bits, table, result);
  else for (; bits > 0; bits--) square(result, nextBit(primes, bits), size, table, wide);
}
