// The polynomials Q(x) = F(ax + h)/a of one a = ∏ q, where F(u) = u² + trace·u + norm and h = a·Σ γ/q is a root of F
// modulo a. Large integers are held twice, modulo 2⁶⁴ and as doubles, so that no long arithmetic is needed.

import { invertModulo, invertWord } from "../words/inverse";
import {
  CHANGES,
  entry,
  FACTORS,
  FIRST,
  INVERSE,
  LIMIT,
  OTHER_ROOT,
  PRIME,
  ROOT,
  SCRATCH,
  SECOND,
  SHIFT,
  setEntry,
  table,
  WEIGHT,
} from "./layout";
import { roughLog } from "./words";

let trace: u64 = 0;
let norm: u64 = 0;
let discriminant: f64 = 0;
let a: u64 = 0;
let inverseOfA: u64 = 0;
let sizeOfA: f64 = 0;
let h: u64 = 0;
/** Q is least at position −centre. */
let centre: f64 = 0;

/** The primes in use, the primes of a, and the positions in the sieve: position i stands for x = i − length/2. */
export let active = 0;
export let factorCount = 0;
export let length = 0;

/** Takes up F, once the primes and roots are in their tables. */
export function setPolynomial(lowTrace: u64, lowNorm: u64, roughDiscriminant: f64, primes: i32): void {
  trace = lowTrace;
  norm = lowNorm;
  discriminant = roughDiscriminant;
  for (let i = 0; i < primes; i++) {
    setEntry(INVERSE, i, u32(invertWord(entry(PRIME, i))));
    setEntry(LIMIT, i, u32.MAX_VALUE / entry(PRIME, i));
  }
}

export function factorOfA(j: i32): u32 {
  return entry(PRIME, load<i32>(FACTORS + 12 * j));
}

function placePrime(i: i32): void {
  const p: u64 = entry(PRIME, i);
  let product: u64 = 1;
  for (let j = 0; j < factorCount; j++) {
    store<u64>(SCRATCH + 8 * j, product);
    product = (product * factorOfA(j)) % p;
  }
  const inverse: u64 = invertModulo(u32(product), u32(p));
  let running = inverse;
  let offset: u64 = 0;
  for (let j = factorCount - 1; j >= 0; j--) {
    const inverseOfQ = (running * load<u64>(SCRATCH + 8 * j)) % p;
    running = (running * factorOfA(j)) % p;
    const first = inverseOfQ * load<u32>(FACTORS + 12 * j, 4);
    offset += first;
    setEntry(SHIFT + j, i, u32((first + (p - inverseOfQ) * load<u32>(FACTORS + 12 * j, 8)) % p));
  }
  offset = p - (offset % p) + length / 2;
  setEntry(FIRST, i, u32((inverse * entry(ROOT, i) + offset) % p));
  setEntry(SECOND, i, u32((inverse * entry(OTHER_ROOT, i) + offset) % p));
  // A double root is sieved twice.
  const weight = roughLog(f64(p)) / (entry(ROOT, i) === entry(OTHER_ROOT, i) ? 2 : 1);
  setEntry(WEIGHT, i, product === 0 ? 0 : u32(weight + 0.55));
}

/** Starts on the a described at FACTORS, with the first numerator of each prime. */
export function beginFamily(primesOfA: i32, primesInUse: i32, positions: i32, roughTrace: f64): void {
  factorCount = primesOfA;
  active = primesInUse;
  length = positions;
  a = 1;
  sizeOfA = 1;
  for (let j = 0; j < factorCount; j++) {
    a *= factorOfA(j);
    sizeOfA *= factorOfA(j);
  }
  inverseOfA = invertWord(a);
  h = 0;
  centre = roughTrace / (2 * sizeOfA) - length / 2;
  for (let j = 0; j < factorCount; j++) {
    const others = a * invertWord(factorOfA(j));
    const first: i64 = load<i32>(FACTORS + 12 * j, 4);
    const change = i64(load<i32>(FACTORS + 12 * j, 8)) - first;
    h += others * first;
    centre += f64(first) / factorOfA(j);
    store<u64>(CHANGES + 16 * j, others * change);
    store<f64>(CHANGES + 16 * j, f64(change) / factorOfA(j), 8);
  }
  for (let i = 0; i < active; i++) placePrime(i);
}

/** Gives the j-th prime of a its second numerator, or its first again. */
export function flip(j: i32, forward: bool): void {
  h += load<u64>(CHANGES + 16 * j) * (forward ? 1 : -1);
  centre += load<f64>(CHANGES + 16 * j, 8) * (forward ? 1 : -1);
  const primes = table(PRIME);
  const shifts = table(SHIFT + j);
  const firsts = table(FIRST);
  const seconds = table(SECOND);
  const end: usize = 4 * active;
  for (let at: usize = 0; at < end; at += 16) {
    const p = v128.load(primes + at);
    const shift = forward ? v128.load(shifts + at) : i32x4.sub(p, v128.load(shifts + at));
    const first = i32x4.add(v128.load(firsts + at), shift);
    const second = i32x4.add(v128.load(seconds + at), shift);
    v128.store(firsts + at, i32x4.min_u(first, i32x4.sub(first, p)));
    v128.store(seconds + at, i32x4.min_u(second, i32x4.sub(second, p)));
  }
}

export function roughValue(position: i32): f64 {
  const x = centre + position;
  return sizeOfA * x * x - discriminant / (4 * sizeOfA);
}

/** Q modulo 2⁶⁴. */
export function lowValue(position: i32): u64 {
  const u = a * i64(position - length / 2) + h;
  return ((u + trace) * u + norm) * inverseOfA;
}
