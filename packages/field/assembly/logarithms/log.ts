// Logarithms in fixed point, with at most 17 limbs after the point and one before it. A unit is the last limb's.
import { addMultiple, addProduct, bitLength, bitsAt, clear, divide, limb, negate, setLimb } from "./limbs";

const LEVELS = 4;
const DIGIT_BITS = 7;
/** A digit is at most 129. */
const DIGITS = 130;
const ROW = 4 * 18;

/** Entry d of level k is log(1 + d/2⁷ᵏ). */
const TABLE = memory.data(LEVELS * DIGITS * ROW);
const LOG2 = memory.data(ROW);
const MANTISSA = memory.data(ROW);
const POWER = memory.data(ROW);
const TERM = memory.data(ROW);
const PRODUCT = memory.data(2 * ROW);

let fraction = 0;

function tableEntry(level: i32, digit: i32): usize {
  return TABLE + ((level - 1) * DIGITS + digit) * ROW;
}

/** POWER = ⌊POWER·a/b⌋. Returns whether that is nonzero. */
function scalePower(a: i64, b: i64): bool {
  clear(TERM, fraction + 1);
  addMultiple(TERM, POWER, a, fraction + 1);
  return divide(POWER, TERM, b, fraction + 1);
}

/** log((b + a)/(b − a)) for 0 ≤ a ≤ b/3, from the series of artanh: under 180 terms, and under 2¹¹ units lost. */
function logOfRatio(target: usize, a: i64, b: i64): void {
  clear(target, fraction + 1);
  clear(POWER, fraction);
  setLimb(POWER, fraction, 1);
  for (let k = 1; scalePower(a, b); k += 2) {
    divide(TERM, POWER, k, fraction + 1);
    addMultiple(target, TERM, 2, fraction + 1);
    scalePower(a, b);
  }
}

export function setPrecision(limbs: i32): void {
  if (limbs === fraction) return;
  fraction = limbs;
  logOfRatio(LOG2, 1, 3);
  for (let level = 1; level <= LEVELS; level++) {
    for (let d = 0; d < DIGITS; d++) logOfRatio(tableEntry(level, d), d, (2 << (DIGIT_BITS * level)) + d);
  }
}

/** Multiplies the mantissa by the greatest 1 + d/2^scale that its first limb shows to leave it below 1. Returns d. */
function raiseMantissa(scale: i32): i32 {
  const above = limb(MANTISSA, fraction - 1) + 1;
  const digit = (((u64(1) << 32) - above) << scale) / above;
  const factor = digit << (32 - scale);
  let carry = (limb(MANTISSA, 0) * factor) >> 32;
  for (let i = 0; i < fraction; i++) {
    carry += limb(MANTISSA, i) + (i + 1 === fraction ? 0 : factor * limb(MANTISSA, i + 1));
    setLimb(MANTISSA, i, carry);
    carry >>= 32;
  }
  return i32(digit);
}

/**
 * log(x/2^point) for a positive x, where neither its bit length nor `point` passes 2¹³. Fewer than 2²⁵ units are lost,
 * nearly all of them in the multiple of log 2.
 *
 * Tabulated factors bring the mantissa from [½, 1) to 1 − u with u < 2⁻²⁷, and the series of log(1 − u) does the rest.
 */
export function logarithm(target: usize, x: usize, count: i32, point: i32): void {
  const size = fraction + 1;
  const length = bitLength(x, count);
  for (let i = 0; i < fraction; i++) setLimb(MANTISSA, i, bitsAt(x, count, length - 32 * (fraction - i)));
  clear(target, size);
  addMultiple(target, LOG2, length - point, size);
  for (let level = 1; level <= LEVELS; level++) {
    addMultiple(target, tableEntry(level, raiseMantissa(DIGIT_BITS * level)), -1, size);
  }
  negate(MANTISSA, fraction);
  setLimb(TERM, fraction, 0);
  for (let k = 1, power = MANTISSA; divide(TERM, power, k, fraction); k++, power = POWER) {
    addMultiple(target, TERM, -1, size);
    clear(PRODUCT, 2 * fraction);
    addProduct(PRODUCT, MANTISSA, power, fraction);
    for (let i = 0; i < fraction; i++) setLimb(POWER, i, limb(PRODUCT, fraction + i));
  }
}
