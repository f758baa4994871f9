// The roots of a product of distinct linear factors modulo one prime below 2²⁶. Coefficients are 64-bit words in
// [0, p), constant term first, so that thousands of products can be added before one reduction.
import { invertModulo } from "../../../arith/assembly/words/inverse";

/** Below this, trying every residue is faster than splitting. */
const SEARCH_BELOW: u64 = 100;

let p: u64 = 2;
let output: usize = 0;

function at(a: usize, i: i32): u64 {
  return load<u64>(a + 8 * i);
}

function set(a: usize, i: i32, value: u64): void {
  store<u64>(a + 8 * i, value);
}

function emit(root: u64): void {
  store<u32>(output, root as u32);
  output += 4;
}

function makeMonic(a: usize, degree: i32): void {
  const inverse = invertModulo(at(a, degree) as u32, p as u32) as u64;
  for (let i = 0; i <= degree; i++) set(a, i, (at(a, i) * inverse) % p);
}

/** Divides a by the monic b in place: the remainder is left below index `degreeB`, the quotient from there on. */
function divide(a: usize, degreeA: i32, b: usize, degreeB: i32): void {
  for (let i = degreeA; i >= 0; i--) {
    const q = at(a, i) % p;
    set(a, i, q);
    if (i < degreeB) continue;
    const row = a + 8 * (i - degreeB);
    for (let j = 0; j < degreeB; j++) set(row, j, at(row, j) + (p - q) * at(b, j));
  }
}

/** result = (x + shift)^((p − 1)/2) − 1 mod g. */
function halfPower(shift: u64, g: usize, degree: i32, result: usize, work: usize): void {
  memory.fill(result, 0, 8 * degree);
  set(result, 0, 1);
  for (let bit = 63 - (clz(p) as i32); bit >= 1; bit--) {
    for (let k = 0; k < 2 * degree - 1; k++) {
      let sum: u64 = 0;
      for (let i = max(0, k - degree + 1); i <= min(k, degree - 1); i++) sum += at(result, i) * at(result, k - i);
      set(work, k, sum);
    }
    divide(work, 2 * degree - 2, g, degree);
    if ((p >> bit) & 1) {
      set(work, degree, 0);
      for (let i = degree; i > 0; i--) set(work, i, at(work, i - 1) + shift * at(work, i));
      set(work, 0, shift * at(work, 0));
      divide(work, degree, g, degree);
    }
    for (let i = 0; i < degree; i++) set(result, i, at(work, i));
  }
  set(result, 0, (at(result, 0) + p - 1) % p);
}

/** Cantor and Zassenhaus. No translation fixes the set of squares, so some shift below p parts any two roots. */
function split(g: usize, degree: i32, firstShift: u64, work: usize): void {
  if (degree === 1) {
    emit((p - at(g, 0)) % p);
    return;
  }
  const bytes = 8 * (degree + 1);
  for (let shift = firstShift; ; shift++) {
    let a = work;
    let b = work + bytes;
    halfPower(shift % p, g, degree, b, b + bytes);
    memory.copy(a, g, bytes);
    let degreeA = degree;
    for (let degreeB = degree - 1; degreeB >= 0; degreeB--) {
      if (at(b, degreeB) === 0) continue;
      makeMonic(b, degreeB);
      divide(a, degreeA, b, degreeB);
      const remainder = a;
      a = b;
      b = remainder;
      degreeA = degreeB;
    }
    if (degreeA === 0 || degreeA === degree) continue;
    divide(g, degree, a, degreeA);
    split(a, degreeA, shift + 1, work + 2 * bytes);
    split(g + 8 * degreeA, degree - degreeA, shift + 1, work);
    return;
  }
}

/** Writes the roots of the polynomial whose signed coefficients lie 16 bytes apart, highest term first. */
export function writeRoots(prime: u32, reversed: usize, degree: i32, roots: usize, work: usize): void {
  p = prime;
  output = roots;
  for (let i = 0; i <= degree; i++) {
    const coefficient = load<i32>(reversed + 16 * i);
    set(work, degree - i, (coefficient < 0 ? coefficient + prime : coefficient) as u64);
  }
  makeMonic(work, degree);
  if (degree === 1 || p >= SEARCH_BELOW) {
    split(work, degree, 0, work + 8 * (degree + 1));
    return;
  }
  for (let x: u32 = 0; x < prime; x++) {
    let value: u32 = 1;
    for (let i = degree - 1; i >= 0; i--) value = (value * x + (at(work, i) as u32)) % prime;
    if (value === 0) emit(x);
  }
}
