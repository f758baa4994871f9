// Residues modulo an odd N, as `limbs` signed 64-bit words of `width` bits, with R = 2^(limbs·width) ≥ 16N.
// Products lie in (−2N, 2N), and a sum or difference of two of them may be multiplied without any carry or reduction.

export const MOST_LIMBS = 400;
export const MODULUS: usize = 1024;
const QUOTIENT: usize = MODULUS + 8 * MOST_LIMBS;
const RESULT: usize = QUOTIENT + 8 * MOST_LIMBS;
export const FREE: usize = RESULT + 8 * MOST_LIMBS;
const USUAL_WIDTH: i64 = 28;
const USUAL_MASK: i64 = (1 << USUAL_WIDTH) - 1;

/** The bytes in a residue. */
export let size: usize = 0;
let width: i64 = 0;
let negatedInverse: i64 = 0;

/** Takes up the number stored at MODULUS. */
export function setModulus(limbs: i32, bits: i32): void {
  size = 8 * limbs;
  width = bits;
  const low = load<i64>(MODULUS);
  let inverse = low;
  for (let step = 0; step < 4; step++) inverse *= 2 - low * inverse;
  negatedInverse = -inverse;
}

function term(a: usize, x: i64, q: i64, limb: usize): i64 {
  return load<i64>(a + 8 * limb) * x + load<i64>(MODULUS + 8 * limb) * q;
}

/** Inlined with a constant `limbs`, which removes the tests and leaves the sums in registers. */
function multiplyShort(limbs: usize, r: usize, a: usize, b: usize): void {
  let t0: i64 = 0;
  let t1: i64 = 0;
  let t2: i64 = 0;
  let t3: i64 = 0;
  let t4: i64 = 0;
  let t5: i64 = 0;
  let t6: i64 = 0;
  const inverse = negatedInverse;
  for (let i: usize = 0; i < 8 * limbs; i += 8) {
    const x = load<i64>(b + i);
    const low = t0 + load<i64>(a) * x;
    const q = (low * inverse) & USUAL_MASK;
    t0 = t1 + inline.always(term(a, x, q, 1)) + ((low + load<i64>(MODULUS) * q) >> USUAL_WIDTH);
    if (limbs > 2) t1 = t2 + inline.always(term(a, x, q, 2));
    if (limbs > 3) t2 = t3 + inline.always(term(a, x, q, 3));
    if (limbs > 4) t3 = t4 + inline.always(term(a, x, q, 4));
    if (limbs > 5) t4 = t5 + inline.always(term(a, x, q, 5));
    if (limbs > 6) t5 = t6 + inline.always(term(a, x, q, 6));
    if (limbs > 7) t6 = inline.always(term(a, x, q, 7));
  }
  t0 = inline.always(emit(r, t0)) + (limbs > 2 ? t1 : 0);
  if (limbs > 2) t0 = inline.always(emit(r + 8, t0)) + (limbs > 3 ? t2 : 0);
  if (limbs > 3) t0 = inline.always(emit(r + 16, t0)) + (limbs > 4 ? t3 : 0);
  if (limbs > 4) t0 = inline.always(emit(r + 24, t0)) + (limbs > 5 ? t4 : 0);
  if (limbs > 5) t0 = inline.always(emit(r + 32, t0)) + (limbs > 6 ? t5 : 0);
  if (limbs > 6) t0 = inline.always(emit(r + 40, t0)) + (limbs > 7 ? t6 : 0);
  if (limbs > 7) t0 = inline.always(emit(r + 48, t0));
  store<i64>(r + 8 * (limbs - 1), t0);
}

/** Stores one limb and returns the carry. */
function emit(at: usize, sum: i64): i64 {
  store<i64>(at, sum & USUAL_MASK);
  return sum >> USUAL_WIDTH;
}

/** Column by column. */
function multiplyLong(r: usize, a: usize, b: usize): void {
  const mask = ((1 as i64) << width) - 1;
  const bytes = size;
  let sum: i64 = 0;
  for (let k: usize = 0; k < bytes; k += 8) {
    for (let i: usize = 0; i < k; i += 8) {
      sum += load<i64>(a + i) * load<i64>(b + k - i) + load<i64>(i, QUOTIENT) * load<i64>(k - i, MODULUS);
    }
    sum += load<i64>(a + k) * load<i64>(b);
    const q = (sum * negatedInverse) & mask;
    store<i64>(k, q, QUOTIENT);
    sum = (sum + q * load<i64>(MODULUS)) >> width;
  }
  for (let k = bytes; k < 2 * bytes - 8; k += 8) {
    for (let i = k - bytes + 8; i < bytes; i += 8) {
      sum += load<i64>(a + i) * load<i64>(b + k - i) + load<i64>(i, QUOTIENT) * load<i64>(k - i, MODULUS);
    }
    store<i64>(k - bytes, sum & mask, RESULT);
    sum >>= width;
  }
  store<i64>(bytes - 8, sum, RESULT);
  copy(r, RESULT);
}

/** r = ab/R. */
export function multiply(r: usize, a: usize, b: usize): void {
  if (size === 16) inline.always(multiplyShort(2, r, a, b));
  else if (size === 24) inline.always(multiplyShort(3, r, a, b));
  else if (size === 32) inline.always(multiplyShort(4, r, a, b));
  else if (size === 40) inline.always(multiplyShort(5, r, a, b));
  else if (size === 48) inline.always(multiplyShort(6, r, a, b));
  else if (size === 56) inline.always(multiplyShort(7, r, a, b));
  else if (size === 64) inline.always(multiplyShort(8, r, a, b));
  else multiplyLong(r, a, b);
}

export function add(r: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < size; i += 8) store<i64>(r + i, load<i64>(a + i) + load<i64>(b + i));
}

export function subtract(r: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < size; i += 8) store<i64>(r + i, load<i64>(a + i) - load<i64>(b + i));
}

export function addAndSubtract(sum: usize, difference: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < size; i += 8) {
    const x = load<i64>(a + i);
    const y = load<i64>(b + i);
    store<i64>(sum + i, x + y);
    store<i64>(difference + i, x - y);
  }
}

export function copy(r: usize, a: usize): void {
  for (let i: usize = 0; i < size; i += 8) store<i64>(r + i, load<i64>(a + i));
}
