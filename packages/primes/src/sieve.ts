import { ensure, poll } from "@buchmann/runtime";

/** Odd numbers sieved at a time: the flags stay in the first-level cache. */
const SEGMENT = 32768;

let table: Uint32Array = Uint32Array.of(2, 3, 5, 7, 11, 13);
let tableBound = 17;

/** How many entries of an ascending list are below the bound. */
export function countBelow(ascending: ArrayLike<number>, bound: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sieves the odd numbers start, start + 2, … that `flags` stands for, and appends the primes among them. */
function sieveSegment(start: number, flags: Uint8Array, divisors: Uint32Array, primes: Uint32Array, count: number) {
  const size = flags.length;
  flags.fill(1);
  for (let i = 1; i < divisors.length; i++) {
    const p = divisors[i] | 0;
    const quotient = Math.max(p, Math.ceil(start / p) | 1);
    for (let j = ((quotient * p - start) / 2) | 0; j < size; j += p) flags[j] = 0;
  }
  let end = count;
  for (let j = 0; j < size; j++) {
    primes[end] = start + 2 * j;
    end += flags[j];
  }
  return end;
}

/** The primes p with from ≤ p < to ≤ 2³², ascending. Memory is proportional to their number. Do not write to it. */
export function primesBetween(from: number, to: number): Uint32Array {
  if (to <= tableBound) return table.subarray(countBelow(table, from), countBelow(table, to));
  ensure(to <= 4294967296, "primes are asked for below 2³² only");
  if (from >= to) return new Uint32Array(0);
  const divisors = primesBelow(Math.floor(Math.sqrt(to)) + 1);
  // Brun–Titchmarsh: an interval of length y holds at most 2y/log y primes.
  const primes = new Uint32Array(Math.ceil((2 * (to - from)) / Math.log(to - from + 2)) + 8);
  const flags = new Uint8Array(Math.min(SEGMENT, Math.ceil((to - from) / 2)));
  let count = 0;
  if (from <= 2) primes[count++] = 2;
  const first = Math.max(3, Math.ceil(from));
  for (let start = first + 1 - (first % 2); start < to; start += 2 * SEGMENT) {
    poll();
    count = sieveSegment(start, flags.subarray(0, Math.ceil((to - start) / 2)), divisors, primes, count);
  }
  return primes.slice(0, count);
}

/** The primes below the bound, ascending: a view of a shared table, which must not be written to. */
export function primesBelow(bound: number): Uint32Array {
  if (bound > tableBound) {
    primesBelow(Math.floor(Math.sqrt(2 * bound)) + 1);
    const grownBound = Math.ceil(Math.max(bound, 1.5 * tableBound));
    const more = primesBetween(tableBound, grownBound);
    const grown = new Uint32Array(table.length + more.length);
    grown.set(table);
    grown.set(more, table.length);
    table = grown;
    tableBound = grownBound;
  }
  return table.subarray(0, countBelow(table, bound));
}
