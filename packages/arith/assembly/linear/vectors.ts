// Vectors of doubles, addressed by pointer. Lengths are in bytes, and multiples of 16.

export function dot(a: usize, b: usize, bytes: usize): f64 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) sum = f64x2.add(sum, f64x2.mul(v128.load(a + at), v128.load(b + at)));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** target += factor·source. */
export function addMultiple(target: usize, source: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.mul(factors, v128.load(source + at))));
  }
}

export function swap(a: usize, b: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const kept = v128.load(a + at);
    v128.store(a + at, v128.load(b + at));
    v128.store(b + at, kept);
  }
}

export function clear(target: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(target + at, f64x2.splat(0));
}

export function largest(a: usize, bytes: usize): f64 {
  let most = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) most = f64x2.pmax(most, f64x2.abs(v128.load(a + at)));
  return max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
}

/** The bytes that a vector of this many doubles takes, padded. */
export function bytesOf(count: i32): usize {
  return usize((count + 1) & ~1) << 3;
}
