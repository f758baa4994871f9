// The kernel's memory: a field, a table of its prime ideals, and one element.

export let degree = 0;
export let realPlaces = 0;

/** Doubles: row i is ωᵢ at the places. */
export let places: usize = 0;
/** For each prime ideal, `RECORD` bytes. The caller writes the first three 32-bit integers. */
export let table: usize = 0;
export const RECORD = 32;
export const PRIME = 0;
export const RESIDUE_DEGREE = 4;
/** Where its residue map starts among `residues`. */
export const FIRST_RESIDUE = 8;
/** The next column in the same bucket, or −1. */
export const NEXT = 12;
/** Its matrix among the `matrices`, or 0; and the power of p modulo which that is known. */
export const MATRIX = 16;
export const MODULUS = 20;
export let residues: usize = 0;
/** The first column whose prime is congruent to each number below `BUCKETS`. */
export let buckets: usize = 0;
export const BUCKETS = 8191;

/** Doubles: the coordinates of the element, and the primes that are thought to make up its norm. */
export let element: usize = 0;
export let normPrimes: usize = 0;
/** The element's factorization, in 32-bit integers. */
export let columns: usize = 0;
export let exponents: usize = 0;
export const MOST_FACTORS = 1024;

/** Two rows of 64-bit integers. */
export let scratch: usize = 0;
/** Doubles: one element, and the coordinates of each ωᵢωⱼ. */
export let divider: usize = 0;
export let products: usize = 0;
/** Room for matrices of 32-bit integers. */
export let matrices: usize = 0;
export let matricesEnd: usize = 0;

export let columnCount = 0;
let next: usize = 0;

function take(bytes: usize): usize {
  const start = next;
  next += (bytes + 15) & ~15;
  return start;
}

/** Lays out memory, and returns the number of bytes that it needs. */
export function configure(fieldDegree: i32, fieldRealPlaces: i32, primeCount: i32, residueCount: i32): usize {
  degree = fieldDegree;
  realPlaces = fieldRealPlaces;
  columnCount = primeCount;
  next = (__heap_base + 15) & ~15;
  places = take(8 * degree * degree);
  element = take(8 * degree);
  normPrimes = take(8 * MOST_FACTORS);
  columns = take(4 * MOST_FACTORS);
  exponents = take(4 * MOST_FACTORS);
  scratch = take(16 * degree);
  divider = take(8 * degree);
  buckets = take(4 * BUCKETS);
  table = take(RECORD * primeCount);
  residues = take(4 * residueCount);
  products = take(8 * degree * degree * degree);
  matrices = take(4 * degree * degree * min(primeCount, 512));
  matricesEnd = next;
  return next;
}

export function recordOf(column: i32): usize {
  return table + column * RECORD;
}
