import { abs, mod } from "@buchmann/arith";
import { ensure, instantiate, poll, reserve } from "@buchmann/runtime";
import { wasm } from "../generated/splitting.ts";

interface Kernel {
  readonly memory: WebAssembly.Memory;
  configure(degree: number, integers: number, start: number): number;
  countRoots(primes: number, end: number): void;
  findRoots(primes: number, end: number, roots: number): void;
  countFactors(primes: number, depth: number, totals: number): number;
}

/** A monic polynomial of degree at least 2, with an integer whose prime divisors the kernel passes over. Plain data. */
export interface PackedPolynomial {
  readonly degree: number;
  readonly words: Int32Array;
}

/** Stands for the root count of a prime that was passed over. */
export const PASSED_OVER = -1;

let kernel: Kernel | undefined;

/** Primes must stay below this, for the kernel's sums to fit 64 bits. */
export function primeLimit(degree: number): number {
  return degree <= 12 ? 1e9 : 1e6 * Math.floor(Math.sqrt(12e6 / degree));
}

/** About how long the kernel takes for a prime. It sizes batches, and decides nothing. */
export const microsecondsPerPrime = ({ degree, words }: PackedPolynomial): number =>
  0.15 + 0.007 * degree * degree + 0.003 * words.length;

export function packPolynomial(monic: readonly bigint[], passOver = 1n): PackedPolynomial {
  const degree = monic.length - 1;
  ensure(degree >= 2 && monic[degree] === 1n, "the kernel's polynomial is monic of degree at least 2");
  const words: number[] = [];
  for (const integer of [...monic.slice(0, degree), passOver]) {
    const hex = abs(integer).toString(16);
    const limbs = Math.ceil(hex.length / 6);
    words.push(integer < 0n ? -limbs : limbs);
    for (let end = hex.length - 6 * (limbs - 1); end <= hex.length; end += 6) {
      words.push(Number.parseInt(hex.substring(end - 6, end), 16));
    }
  }
  return { degree, words: Int32Array.from(words) };
}

/**
 * Hands the primes to the kernel in short batches, each padded to a multiple of four. `visit` gets the memory as
 * words, the batch's byte range in it, and its place among the primes. After it lie `degree` free words for each prime.
 */
function inBatches(
  polynomial: PackedPolynomial,
  primes: ArrayLike<number>,
  batch: number,
  visit: (kernel: Kernel, heap: Int32Array, start: number, end: number, first: number, count: number) => void,
): void {
  const { degree, words } = polynomial;
  const limit = primeLimit(degree);
  kernel ??= instantiate<Kernel>(wasm);
  const start = kernel.configure(degree, 1024, 1024 + 16 * Math.ceil(words.length / 4));
  reserve(kernel.memory, start + 4 * batch * (degree + 1));
  const heap = new Int32Array(kernel.memory.buffer);
  heap.set(words, 256);
  for (let first = 0; first < primes.length; first += batch) {
    poll();
    const count = Math.min(batch, primes.length - first);
    const padded = (count + 3) & ~3;
    for (let i = 0; i < padded; i++) {
      const p = primes[first + Math.min(i, count - 1)];
      ensure(p >= 2 && p < limit, "a prime is within the kernel's range");
      heap[start / 4 + i] = p;
    }
    visit(kernel, heap, start, start + 4 * padded, first, count);
  }
}

const batchSize = (polynomial: PackedPolynomial) => 4 * Math.ceil(25 / microsecondsPerPrime(polynomial));

/** The number of distinct roots modulo each prime, or `PASSED_OVER`. */
export function countRoots(polynomial: PackedPolynomial, primes: ArrayLike<number>): Int16Array {
  const counts = new Int16Array(primes.length);
  inBatches(polynomial, primes, batchSize(polynomial), (kernel, heap, start, end, first, count) => {
    kernel.countRoots(start, end);
    for (let i = 0; i < count; i++) counts[first + i] = heap[start / 4 + i];
  });
  return counts;
}

/** The degrees of the distinct irreducible factors modulo each prime, ascending; undefined if it is passed over. */
export function factorDegrees(polynomial: PackedPolynomial, primes: ArrayLike<number>): (number[] | undefined)[] {
  const types: (number[] | undefined)[] = [];
  inBatches(polynomial, primes, 4, (kernel, heap, start, end, _first, count) => {
    const passed = kernel.countFactors(start, polynomial.degree, end);
    for (let lane = 0; lane < count; lane++) {
      const degrees: number[] = [];
      for (let k = 1; k <= polynomial.degree; k++) {
        for (let total = heap[end / 4 + 4 * (k - 1) + lane]; total > 0; total -= k) degrees.push(k);
      }
      types.push((passed >> lane) & 1 ? undefined : degrees);
    }
  });
  return types;
}

/** The distinct roots of a monic polynomial (constant term first) modulo each prime p < 2²⁶, ascending in [0, p). */
export function rootsModulo(monic: readonly bigint[], primes: ArrayLike<number>): number[][] {
  if (monic.length === 2) return Array.from(primes, (p) => [Number(mod(-monic[0], BigInt(p)))]);
  for (let i = 0; i < primes.length; i++) ensure(primes[i] < 1 << 26, "roots are sought modulo primes below 2²⁶");
  const polynomial = packPolynomial(monic);
  const lists: number[][] = [];
  inBatches(polynomial, primes, batchSize(polynomial), (kernel, heap, start, end, _first, count) => {
    kernel.findRoots(start, end, end);
    let next = end / 4;
    for (let i = 0; i < count; i++) {
      const roots: number[] = [];
      for (let left = heap[start / 4 + i]; left > 0; left--) roots.push(heap[next++]);
      lists.push(roots.length > 1 ? roots.sort((a, b) => a - b) : roots);
    }
  });
  return lists;
}
