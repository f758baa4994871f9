// The kernel's memory. Each table has one 32-bit entry for each odd prime of the base.

export const MOST_FACTORS = 24;
/** For each prime q of a: its position in the base, then its two numerators γ. */
export const FACTORS: usize = 1024;
/** For each prime q of a: the change in h, and in h/a, between its two numerators. */
export const CHANGES: usize = 1536;
/** The starting byte of each segment of the sieve. */
export const STARTS: usize = 2048;
export const SEGMENTS = 64;
export const SCRATCH: usize = 2560;
export const SIEVE: usize = 4096;
const LONGEST = 131072;
export const HITS: usize = SIEVE + LONGEST + 128;
export const HITS_END: usize = HITS + 262144;

export const PRIME = 0;
export const ROOT = 1;
export const OTHER_ROOT = 2;
/** p⁻¹ modulo 2³², and ⌊(2³² − 1)/p⌋: p divides n exactly when n·INVERSE ≤ LIMIT. */
export const INVERSE = 3;
export const LIMIT = 4;
/** log₂ p, rounded; 0 for the primes of a. */
export const WEIGHT = 5;
/** The first positions in the sieve at which p divides the value. */
export const FIRST = 6;
export const SECOND = 7;
/** One table for each prime of a: how the positions move when it changes its numerator. */
export const SHIFT = 8;

let stride: usize = 0;

/** Lays out the tables and returns the bytes needed. */
export function layOut(primes: i32): usize {
  stride = 16 * (primes / 4 + 1);
  return table(SHIFT + MOST_FACTORS);
}

export function table(which: i32): usize {
  return HITS_END + which * stride;
}

export function entry(which: i32, index: i32): u32 {
  return load<u32>(table(which) + 4 * index);
}

export function setEntry(which: i32, index: i32, value: u32): void {
  store<u32>(table(which) + 4 * index, value);
}

export function factors(): usize {
  return FACTORS;
}

export function hits(): usize {
  return HITS;
}
