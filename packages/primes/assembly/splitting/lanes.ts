// Arithmetic modulo four primes at once, one in each 32-bit lane, in signed Montgomery form with R = 2³².
// A residue has absolute value below p. A sum of products is held in two vectors of 64-bit lanes, `low` and `high`.

let modulus = i32x4.splat(0);
let inverse = i32x4.splat(0);
let reciprocal = f32x4.splat(0);
/** All ones in the lanes of odd primes. */
let odd = i32x4.splat(0);
let rSquared = i32x4.splat(0);
/** Whether sums grow so large that residues must be brought down to p/2. */
let centered = false;
export let one = i32x4.splat(0);

export function productLow(a: v128, b: v128): v128 {
  return i64x2.extmul_low_i32x4_s(a, b);
}

export function productHigh(a: v128, b: v128): v128 {
  return i64x2.extmul_high_i32x4_s(a, b);
}

/** T/R mod p, of size at most |T|/R + p/2: below p if |T| < 2³¹p. */
export function montgomery(low: v128, high: v128): v128 {
  const m = i32x4.mul(v128.shuffle<i32>(low, high, 0, 2, 4, 6), inverse);
  return i32x4.sub(
    v128.shuffle<i32>(low, high, 1, 3, 5, 7),
    v128.shuffle<i32>(productLow(m, modulus), productHigh(m, modulus), 1, 3, 5, 7),
  );
}

/** Any quotient keeps the class; the float only makes the remainder small, at most p/2 + 2⁹. */
export function center(r: v128): v128 {
  if (!centered) return r;
  const quotient = f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(r), reciprocal), f32x4.splat(12582912));
  return i32x4.sub(r, i32x4.mul(i32x4.sub(quotient, i32x4.splat(0x4b400000)), modulus));
}

/** ab + cd. */
export function combine(a: v128, b: v128, c: v128, d: v128): v128 {
  const low = i64x2.add(productLow(a, b), productLow(c, d));
  return center(montgomery(low, i64x2.add(productHigh(a, b), productHigh(c, d))));
}

export function negate(a: v128): v128 {
  return i32x4.sub(v128.xor(a, odd), odd);
}

/**
 * Takes the four primes at this address, for sums of up to `terms` products. Needs terms·p² ≤ 2.5·10¹⁹ and p < 2³⁰.
 *
 * A lane with p = 2 has R = 1 and the "inverse" 2³¹, for which `montgomery` gives the parity of a small T ≥ 0.
 * `negate` leaves such a lane alone, so nothing in it is ever negative.
 */
export function chooseModuli(primes: usize, terms: i32, scratch: usize): void {
  let largest: u64 = 0;
  for (let lane: usize = 0; lane < 16; lane += 4) {
    const p = load<u32>(primes + lane) as u64;
    largest = max(largest, p);
    store<u32>(scratch + lane, (((0 as u64) - p) % p) as u32);
  }
  centered = largest * (terms as u64) >= 0x7f000000;
  modulus = v128.load(primes);
  reciprocal = f32x4.div(f32x4.splat(1), f32x4.convert_i32x4_s(modulus));
  odd = i32x4.ne(modulus, i32x4.splat(2));
  let newton = modulus;
  for (let i = 0; i < 4; i++) newton = i32x4.mul(newton, i32x4.sub(i32x4.splat(2), i32x4.mul(modulus, newton)));
  inverse = v128.bitselect(newton, i32x4.splat(i32.MIN_VALUE), odd);
  rSquared = v128.bitselect(v128.load(scratch), i32x4.splat(1), odd);
  one = combine(rSquared, i32x4.splat(1), i32x4.splat(0), rSquared);
}

/** Reduces integers, each stored as its signed number of 24-bit limbs and then the limbs, the highest first. */
export function reduceIntegers(integers: usize, count: i32, residues: usize): void {
  const zero = i32x4.splat(0);
  const base = combine(rSquared, i32x4.splat(1 << 24), zero, zero);
  let at = integers;
  for (let i = 0; i < count; i++) {
    const limbs = load<i32>(at);
    at += 4;
    let residue = zero;
    for (const end = at + 4 * abs(limbs); at < end; at += 4) {
      residue = combine(residue, base, v128.load32_splat(at), rSquared);
    }
    v128.store(residues + 16 * i, limbs < 0 ? negate(residue) : residue);
  }
}
