// Trial division. An odd p divides n < 2⁶⁴ exactly when n·p⁻¹ mod 2⁶⁴ is at most (2⁶⁴ − 1)/p, and that is the quotient.
import { invertWord } from "../../../arith/assembly/words/inverse";
import { divisors, factors, primes } from "./state";

const TWO_32: f64 = 4294967296;
/** Primes tried before the first and the second chance to give up. */
const FIRST_STAGE = 24;
const SECOND_STAGE = 128;
const ADAPTATION = 0.25;
const PROMISING_SHARE = 0.5;
const COSTLY_NORM = 1e14;

let trialCount = 0;
let cofactorLimit: u64 = 0;
let cofactor: u64 = 0;
export let factorCount = 0;

/** A stage passes the cofactors below its threshold, which drifts until the wanted share of them does. */
let firstShare: f64 = 1;
let secondShare: f64 = 1;
let sizeThreshold: f64 = 0;
let firstThreshold: f64 = 0;
let secondThreshold: f64 = 0;

/** Prepares the odd primes that were written to `primes`. */
export function preparePrimes(count: i32): void {
  for (let i = 0; i < count + 8; i++) {
    if (i >= count) store<u32>(primes + (i << 2), 2147483647);
    const p = u64(load<u32>(primes + (i << 2)));
    store<u64>(divisors + (i << 4), invertWord(p));
    store<u64>(divisors + (i << 4), u64.MAX_VALUE / p, 8);
  }
}

/** A norm counts as smooth if the first `count` odd primes leave at most `limit` of it. */
export function setSmoothness(count: i32, limit: f64): void {
  trialCount = count;
  cofactorLimit = u64(limit);
}

export function setEarlyAbort(first: f64, second: f64): void {
  firstShare = first;
  secondShare = second;
  sizeThreshold = 0;
  firstThreshold = 0;
  secondThreshold = 0;
}

function record(p: u64): void {
  store<f64>(factors + (factorCount++ << 3), f64(p));
}

function divides(at: usize, n: u64): bool {
  return n * load<u64>(at) <= load<u64>(at, 8);
}

/** Divides out the primes numbered `from` to `to`, in fours. Returns true once the cofactor is 1 or a prime. */
function divideRange(from: i32, to: i32): bool {
  let n = cofactor;
  const end = divisors + (min(to, trialCount) << 4);
  for (let at = divisors + (from << 4); at < end; at += 64) {
    if (!(divides(at, n) || divides(at + 16, n) || divides(at + 32, n) || divides(at + 48, n))) continue;
    let p: u64 = 0;
    for (let one = at; one < at + 64; one += 16) {
      p = load<u32>(primes + ((one - divisors) >> 2));
      for (; divides(one, n); n *= load<u64>(one)) record(p);
    }
    cofactor = n;
    if (n < p * p) return true;
  }
  const last = u64(load<u32>(primes + (min(to, trialCount) << 2)));
  return n < last * last;
}

/** Divides upper·2³² + lower by small primes until it fits in `cofactor`. Returns false if it does not soon. */
function narrow(wideUpper: u64, wideLower: u64): bool {
  let upper = wideUpper;
  let lower = wideLower;
  for (let i = -1; upper >> 32 !== 0; ) {
    if (i >= min(trialCount, SECOND_STAGE)) return false;
    const p: u64 = i < 0 ? 2 : u64(load<u32>(primes + (i << 2)));
    const rest = ((upper % p) << 32) | lower;
    if (rest % p !== 0) {
      i++;
      continue;
    }
    record(p);
    upper /= p;
    lower = rest / p;
  }
  cofactor = (upper << 32) | lower;
  return true;
}

function drift(threshold: f64, share: f64, size: f64): f64 {
  if (threshold === 0) return size;
  return size <= threshold ? threshold / (1 + ADAPTATION * (1 - share)) : threshold * (1 + ADAPTATION * share);
}

/** Whether a norm of about this size is worth finding exactly. Only where that is costly are the larger ones skipped. */
export function isPromising(size: f64): bool {
  sizeThreshold = drift(sizeThreshold, PROMISING_SHARE, size);
  return size < COSTLY_NORM || size <= sizeThreshold;
}

/** Whether the integer high + low is smooth. If so, its prime factors, with repeats, are in `factors`. */
export function isSmooth(high: f64, low: f64): bool {
  if (!(high + low >= 1 && high < 7e28 && abs(low) < 1e15)) return false;
  factorCount = 0;
  if (high < 9e18) cofactor = u64(i64(high) + i64(low));
  else {
    const upper = floor(high / TWO_32);
    const lower = i64(high - upper * TWO_32) + i64(low);
    if (!narrow(u64(i64(upper) + (lower >> 32)), u64(lower) & 0xffffffff)) return false;
  }
  for (let twos = ctz(cofactor); twos > 0; twos--) record(2);
  cofactor >>= ctz(cofactor);

  if (!divideRange(0, FIRST_STAGE)) {
    firstThreshold = drift(firstThreshold, firstShare, f64(cofactor));
    if (firstShare < 1 && f64(cofactor) > firstThreshold) return false;
    if (!divideRange(FIRST_STAGE, SECOND_STAGE)) {
      secondThreshold = drift(secondThreshold, secondShare, f64(cofactor));
      if (secondShare < 1 && f64(cofactor) > secondThreshold) return false;
      divideRange(SECOND_STAGE, trialCount);
    }
  }
  if (cofactor > cofactorLimit) return false;
  if (cofactor > 1) record(cofactor);
  return true;
}
