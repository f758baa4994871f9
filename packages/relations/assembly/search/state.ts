// The kernel's memory. A matrix has one row for each basis vector, and every row is `width` bytes long.
import { bytesOf } from "../../../arith/assembly/linear/vectors";

export let degree = 0;
export let realPlaces = 0;
export let width: usize = 0;

/** The integral basis at the places, as sums of two doubles; and the weight of each coordinate. */
export let integralHigh: usize = 0;
export let integralLow: usize = 0;
export let weights: usize = 0;

/** The current ideal: its basis on the integral basis, and the triangular factor of the weighted basis. */
export let basis: usize = 0;
export let triangle: usize = 0;
/** The basis at the places: in plain doubles, and as sums of two. */
export let rough: usize = 0;
export let high: usize = 0;
export let low: usize = 0;
/** A saved basis and triangle. */
export let saved: usize = 0;
export let scratch: usize = 0;
/** Partial sums of a candidate's embeddings. The row after the last stays zero. */
export let sums: usize = 0;
/** Partial sums of the enumeration, then four rows of its state. */
export let tree: usize = 0;

/** Input: one row of a residue map. Output: a candidate's coordinates, and the primes of its norm as doubles. */
export let residues: usize = 0;
export let found: usize = 0;
export let factors: usize = 0;
/** For each odd trial prime, 16 bytes: its inverse modulo 2⁶⁴ and ⌊(2⁶⁴ − 1)/p⌋. Apart from that, the primes. */
export let divisors: usize = 0;
export let primes: usize = 0;

let next: usize = 0;

function take(bytes: usize): usize {
  const start = next;
  next += (bytes + 15) & ~15;
  return start;
}

/** Lays out memory for a field, and returns the number of bytes that it needs. */
export function configure(fieldDegree: i32, fieldRealPlaces: i32, primeCount: i32): usize {
  degree = fieldDegree;
  realPlaces = fieldRealPlaces;
  width = bytesOf(degree);
  const matrix = degree * width;
  next = (__heap_base + 63) & ~63;
  integralHigh = take(matrix);
  integralLow = take(matrix);
  weights = take(width);
  basis = take(matrix);
  triangle = take(matrix);
  rough = take(matrix);
  high = take(matrix);
  low = take(matrix);
  saved = take(2 * matrix);
  scratch = take(matrix);
  sums = take(2 * (matrix + width));
  tree = take((degree + 6) * (width + 16));
  residues = take(width);
  found = take(width);
  factors = take(8 * 128);
  divisors = take(16 * (primeCount + 8));
  primes = take(4 * (primeCount + 8));
  return next;
}
