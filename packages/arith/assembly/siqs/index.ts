// The self-initialising quadratic sieve. It only proposes values: its callers check each one exactly.
import { end, examine } from "./candidate";
import { active, flip, length, roughValue } from "./family";
import { FIRST, HITS_END, PRIME, SECOND, SEGMENTS, SIEVE, STARTS, table, WEIGHT } from "./layout";
import { roughLog } from "./words";

export { beginHits } from "./candidate";
export { beginFamily, setPolynomial } from "./family";
export { factors, hits, layOut, table } from "./layout";

const LONGEST_HIT: usize = 1024;

let count = 0;

/** How many polynomials the last call of `sieve` went through. */
export function sievedPolynomials(): i32 {
  return count;
}

function bump(position: usize, weight: u32): void {
  store<u8>(position, load<u8>(position, SIEVE) + weight, SIEVE);
}

function fill(): void {
  const span: usize = length / SEGMENTS;
  for (let segment: usize = 0; segment < (SEGMENTS as usize); segment++) {
    const start = v128.load8_splat(STARTS + segment);
    for (let at = segment * span; at < (segment + 1) * span; at += 16) v128.store(at, start, SIEVE);
  }
}

/** Trip counts depend on the prime alone, so that branches are predicted; a last stray step lands past the sieve. */
function addWeights(from: i32): void {
  const primes = table(PRIME);
  const weights = table(WEIGHT);
  const firsts = table(FIRST);
  const seconds = table(SECOND);
  const stop: usize = 4 * active;
  const size: usize = length;
  for (let at: usize = 4 * from; at < stop; at += 4) {
    const p: usize = load<u32>(primes + at);
    const weight = load<u32>(weights + at);
    let first: usize = load<u32>(firsts + at);
    let second: usize = load<u32>(seconds + at);
    let reach = p;
    for (; reach + p <= size; reach += 2 * p) {
      inline.always(bump(first, weight));
      inline.always(bump(second, weight));
      inline.always(bump(first + p, weight));
      inline.always(bump(second + p, weight));
      first += 2 * p;
      second += 2 * p;
    }
    if (reach <= size) {
      inline.always(bump(first, weight));
      inline.always(bump(second, weight));
      first += p;
      second += p;
    }
    const stray = size + (at & 63);
    inline.always(bump(min(first, stray), weight));
    inline.always(bump(min(second, stray + 1), weight));
  }
}

/** Examines the positions that reached 128, going round from `origin`. Returns what is left of the quota. */
function scan(signs: i32, unsieved: i32, origin: i32, quota: i32): i32 {
  const size = length;
  let wanted = quota;
  for (let step = 0; step < size; step += 64) {
    const at = (origin + step) & (size - 1);
    const low = v128.or(v128.load(at, SIEVE), v128.load(at, SIEVE + 16));
    const high = v128.or(v128.load(at, SIEVE + 32), v128.load(at, SIEVE + 48));
    if (i8x16.bitmask(v128.or(low, high)) === 0) continue;
    for (let part = at; part < at + 64; part += 16) {
      for (let lanes = i8x16.bitmask(v128.load(part, SIEVE)); lanes !== 0; lanes &= lanes - 1) {
        const position = part + ctz(lanes);
        const bits = i32(load<u8>(position, SIEVE)) - load<u8>(STARTS + position / (size / SEGMENTS));
        if (examine(signs, position, unsieved, bits)) wanted--;
        if (wanted === 0 || end + LONGEST_HIT > HITS_END) return 0;
      }
    }
  }
  return wanted;
}

/**
 * Sieves the family's polynomials in Gray code order, until `quota` values have no large prime. A position is examined
 * if the sieve leaves at most `slack` of its bits unexplained. Returns the end of the hits.
 */
export function sieve(polynomials: i32, unsieved: i32, slack: f64, origin: i32, quota: i32): usize {
  const span = length / SEGMENTS;
  for (let segment = 0; segment < SEGMENTS; segment++) {
    const size = abs(roughValue(segment * span)) + abs(roughValue((segment + 1) * span));
    store<u8>(STARTS + segment, 128 - i32(min(max(roughLog(size / 2) - slack, 0), 128)));
  }
  let wanted = quota;
  for (count = 0; count < polynomials && wanted > 0; count++) {
    const signs = count ^ (count >> 1);
    if (count > 0) flip(ctz(count), ((signs >> ctz(count)) & 1) === 1);
    fill();
    addWeights(unsieved);
    wanted = scan(signs, unsieved, origin, wanted);
  }
  return end;
}
