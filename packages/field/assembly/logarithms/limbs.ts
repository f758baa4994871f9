// Integers as rows of 32-bit limbs, lowest first. Sums wrap around, so negative numbers are in two's complement.

export function limb(x: usize, i: i32): u64 {
  return u64(load<u32>(x + (i << 2)));
}

export function setLimb(x: usize, i: i32, value: u64): void {
  store<u32>(x + (i << 2), u32(value));
}

export function clear(x: usize, count: i32): void {
  for (let i = 0; i < count; i++) setLimb(x, i, 0);
}

/** target += factor·source, for a factor below 2³¹ in size. */
export function addMultiple(target: usize, source: usize, factor: i64, count: i32): void {
  let carry: i64 = 0;
  for (let i = 0; i < count; i++) {
    carry += i64(limb(target, i)) + factor * i64(limb(source, i));
    setLimb(target, i, carry);
    carry >>= 32;
  }
}

/** target += a·b, where the target has `count` + `count` limbs and room for the sum. */
export function addProduct(target: usize, a: usize, b: usize, count: i32): void {
  for (let j = 0; j < count; j++) {
    const factor = limb(b, j);
    let carry: u64 = 0;
    for (let i = 0; factor !== 0 && i + j < 2 * count && (i < count || carry !== 0); i++) {
      carry += limb(target, i + j) + (i < count ? factor * limb(a, i) : 0);
      setLimb(target, i + j, carry);
      carry >>= 32;
    }
  }
}

/** target = ⌊source/divisor⌋, for a divisor below 2³². Returns whether that is nonzero. */
export function divide(target: usize, source: usize, divisor: u64, count: i32): bool {
  let rest: u64 = 0;
  let any: u64 = 0;
  for (let i = count - 1; i >= 0; i--) {
    rest = (rest << 32) | limb(source, i);
    const quotient = rest / divisor;
    setLimb(target, i, quotient);
    rest -= quotient * divisor;
    any |= quotient;
  }
  return any !== 0;
}

export function negate(x: usize, count: i32): void {
  let carry: u64 = 1;
  for (let i = 0; i < count; i++) {
    carry += limb(x, i) ^ 0xffffffff;
    setLimb(x, i, carry);
    carry >>= 32;
  }
}

export function isNegative(x: usize, count: i32): bool {
  return limb(x, count - 1) >> 31 !== 0;
}

export function bitLength(x: usize, count: i32): i32 {
  for (let i = count - 1; i >= 0; i--) if (limb(x, i) !== 0) return 32 * i + 64 - i32(clz(limb(x, i)));
  return 0;
}

/** The 32 bits from position `first` on, which may be negative. */
export function bitsAt(x: usize, count: i32, first: i32): u64 {
  const i = first >> 5;
  const low: u64 = i >= 0 ? limb(x, i) : 0;
  const high: u64 = i + 1 >= 0 && i + 1 < count ? limb(x, i + 1) : 0;
  return ((high << 32) | low) >> (first & 31);
}
