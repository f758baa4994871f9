// The powering of `frobenius` for degrees 2 and 3, where loops and memory would cost more than the arithmetic.
// Each step squares, and multiplies by x in the lanes whose next bit is set, by choosing the factors of its products.
import { center, montgomery, productHigh, productLow } from "./lanes";
import { rowBytes } from "./matrix";

function lowOf(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(productLow(a, b), productLow(c, d));
}

function highOf(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(productHigh(a, b), productHigh(c, d));
}

function times(a: v128, b: v128): v128 {
  return center(montgomery(productLow(a, b), productHigh(a, b)));
}

/** All ones in the lanes where bit `bits` − 1 is set. */
export function nextBit(primes: v128, bits: i32): v128 {
  return i32x4.shr_s(i32x4.shl(primes, 32 - bits), 31);
}

export function quadraticSteps(primes: v128, steps: i32, table: usize, result: usize): void {
  const second = table + rowBytes(32);
  let a = v128.load(result);
  let b = v128.load(result, 16);
  for (let bits = steps; bits > 0; bits--) {
    const shifted = nextBit(primes, bits);
    const u = times(b, v128.bitselect(i32x4.add(a, a), b, shifted));
    const v = times(b, v128.and(b, shifted));
    const first = v128.andnot(a, shifted);
    const middle = v128.bitselect(a, i32x4.add(b, b), shifted);
    let low = i64x2.add(productLow(a, middle), lowOf(u, v128.load(second), v, v128.load(second, 16)));
    let high = i64x2.add(productHigh(a, middle), highOf(u, v128.load(second), v, v128.load(second, 16)));
    b = center(montgomery(low, high));
    low = i64x2.add(productLow(a, first), lowOf(u, v128.load(table), v, v128.load(table, 16)));
    high = i64x2.add(productHigh(a, first), highOf(u, v128.load(table), v, v128.load(table, 16)));
    a = center(montgomery(low, high));
  }
  v128.store(result, a);
  v128.store(result, b, 16);
}

function rowLow(row: usize, u: v128, v: v128, w: v128): v128 {
  return i64x2.add(productLow(w, v128.load(row, 32)), lowOf(u, v128.load(row), v, v128.load(row, 16)));
}

function rowHigh(row: usize, u: v128, v: v128, w: v128): v128 {
  return i64x2.add(productHigh(w, v128.load(row, 32)), highOf(u, v128.load(row), v, v128.load(row, 16)));
}

export function cubicSteps(primes: v128, steps: i32, table: usize, result: usize): void {
  const second = table + rowBytes(48);
  const third = second + rowBytes(48);
  let a = v128.load(result);
  let b = v128.load(result, 16);
  let c = v128.load(result, 32);
  for (let bits = steps; bits > 0; bits--) {
    const shifted = nextBit(primes, bits);
    const twiceA = i32x4.add(a, a);
    const twiceB = i32x4.add(b, b);
    // u, v and w are the coefficients of x³, x⁴ and x⁵.
    let withB = v128.bitselect(b, i32x4.add(c, c), shifted);
    let withC = v128.and(twiceA, shifted);
    const u = center(montgomery(lowOf(b, withB, c, withC), highOf(b, withB, c, withC)));
    const v = times(c, v128.bitselect(twiceB, c, shifted));
    const w = times(c, v128.and(c, shifted));

    withB = v128.bitselect(twiceA, b, shifted);
    withC = v128.andnot(twiceA, shifted);
    let low = i64x2.add(lowOf(b, withB, c, withC), rowLow(third, u, v, w));
    c = center(montgomery(low, i64x2.add(highOf(b, withB, c, withC), rowHigh(third, u, v, w))));
    let withA = v128.bitselect(a, twiceB, shifted);
    low = i64x2.add(productLow(a, withA), rowLow(second, u, v, w));
    b = center(montgomery(low, i64x2.add(productHigh(a, withA), rowHigh(second, u, v, w))));
    withA = v128.andnot(a, shifted);
    low = i64x2.add(productLow(a, withA), rowLow(table, u, v, w));
    a = center(montgomery(low, i64x2.add(productHigh(a, withA), rowHigh(table, u, v, w))));
  }
  v128.store(result, a);
  v128.store(result, b, 16);
  v128.store(result, c, 32);
}
