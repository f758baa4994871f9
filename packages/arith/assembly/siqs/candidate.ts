// Trial division of one value. A hit is written as: signs, position, two large primes or 1, count, primes of the base.

import { invertWord } from "../words/inverse";
import { active, factorCount, factorOfA, lowValue, roughValue } from "./family";
import { entry, FIRST, HITS, INVERSE, LIMIT, PRIME, SECOND, table, WEIGHT } from "./layout";
import { roughLog, splitCofactor } from "./words";

const HEADER: usize = 20;
/** Bits allowed for rounded weights and for powers, which the sieve does not see. */
const TOLERANCE: f64 = 3;

export let end: usize = HITS;
let largeBound: i64 = 1;
let pairBound: i64 = 1;
let cofactorBits: f64 = 0;
let cursor: usize = 0;
let product: u64 = 1;
let rest: f64 = 0;

export function beginHits(single: f64, pair: f64, extraBits: f64): void {
  end = HITS;
  largeBound = i64(single);
  pairBound = i64(pair);
  cofactorBits = roughLog(max(single, pair)) + TOLERANCE + extraBits;
}

function note(p: u32): void {
  store<u32>(cursor, p);
  cursor += 4;
}

/** Divides once by each prime, from one multiple of 4 up to a bound, that has a root at this position. */
function divideOnce(position: i32, from: i32, to: i32): void {
  const here = i32x4.splat(position);
  const primes = table(PRIME);
  const inverses = table(INVERSE);
  const limits = table(LIMIT);
  const firsts = table(FIRST);
  const seconds = table(SECOND);
  const stop: usize = 4 * to;
  for (let at: usize = 4 * from; at < stop; at += 16) {
    const lifted = i32x4.add(here, v128.load(primes + at));
    const inverse = v128.load(inverses + at);
    const first = i32x4.mul(i32x4.sub(lifted, v128.load(firsts + at)), inverse);
    const second = i32x4.mul(i32x4.sub(lifted, v128.load(seconds + at)), inverse);
    let lanes = i32x4.bitmask(i32x4.le_u(i32x4.min_u(first, second), v128.load(limits + at)));
    for (; lanes !== 0; lanes &= lanes - 1) {
      const i = i32(at / 4) + ctz(lanes);
      if (i >= to || entry(WEIGHT, i) === 0) continue;
      const p = entry(PRIME, i);
      note(p);
      product *= p;
      rest /= p;
    }
  }
}

/** Records the value if it is smooth but for large primes. Returns whether it had none. */
export function examine(signs: i32, position: i32, unsieved: i32, sievedBits: i32): bool {
  const low = lowValue(position);
  const twos = ctz(low);
  if (twos > 20) return false;
  cursor = end + HEADER;
  product = 1;
  rest = roughValue(position) / f64((1 as i64) << twos);
  divideOnce(position, 0, unsieved);
  if (roughLog(rest) - sievedBits > cofactorBits) return false;
  divideOnce(position, unsieved, active);
  // A quotient this small is determined by its residue modulo 2⁶⁴.
  if (roughLog(rest) + f64(twos) > 62) return false;
  let cofactor = abs(i64(low * invertWord(product)) >> twos);

  for (let j = 0; j < factorCount; j++) note(factorOfA(j));
  for (let at = end + HEADER; at < cursor; at += 4) {
    const p: i64 = load<u32>(at);
    while (cofactor % p === 0) cofactor /= p;
  }
  let smaller: i64 = 1;
  if (cofactor > largeBound) {
    const last: i64 = active > 0 ? entry(PRIME, active - 1) : 1;
    if (cofactor > pairBound || cofactor < last * last) return false;
    const divisor = splitCofactor(cofactor);
    smaller = min(divisor, cofactor / divisor);
    cofactor /= smaller;
    if (cofactor > largeBound || cofactor === smaller) return false;
  }
  if (twos > 0) note(2);
  store<i32>(end, signs);
  store<i32>(end, position, 4);
  store<i32>(end, i32(smaller), 8);
  store<i32>(end, i32(cofactor), 12);
  store<i32>(end, i32((cursor - end - HEADER) / 4), 16);
  end = cursor;
  return cofactor === 1;
}
