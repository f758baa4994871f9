// How a monic polynomial f of degree n ≥ 2 factors modulo many primes, four at a time.
import { gcdDegree } from "./gcd";
import { chooseModuli, one, reduceIntegers } from "./lanes";
import { applyMatrix, finishMatrix, padded, rowBytes } from "./matrix";
import { frobenius, multiply, tabulatePowers } from "./quotient";
import { writeRoots } from "./roots";

let degree = 0;
let size: usize = 0;
let integers: usize = 0;
let f: usize = 0;
let power: usize = 0;
let iterate: usize = 0;
let table: usize = 0;
let matrix: usize = 0;
let work: usize = 0;

/**
 * Lays out memory from `start`, a multiple of 16, and returns its end. At `input` lie n + 1 integers as
 * `reduceIntegers` reads them: the lower coefficients of f, then one whose prime divisors are to be passed over.
 */
export function configure(n: i32, input: usize, start: usize): usize {
  degree = n;
  size = 16 * n;
  integers = input;
  f = start;
  power = f + size + 16;
  iterate = power + size + 16;
  table = iterate + rowBytes(size);
  matrix = table + rowBytes(size) * (n + 1);
  work = matrix + rowBytes(size) * (n + 1);
  return work + size * (n + 8);
}

/** Sets `power` to xᵖ mod f. Returns all ones in the lanes of primes to pass over. */
function enter(primes: usize): v128 {
  chooseModuli(primes, 2 * degree, work);
  reduceIntegers(integers, degree + 1, f);
  tabulatePowers(f, size, table);
  frobenius(v128.load(primes), size, table, work, power);
  return i32x4.eq(v128.load(f + size), i32x4.splat(0));
}

/** Replaces each prime by the number of distinct roots of f modulo it, or by −1 if it is passed over. */
export function countRoots(primes: usize, end: usize): void {
  for (let at = primes; at < end; at += 16) {
    const passed = enter(at);
    v128.store(at, v128.or(passed, gcdDegree(f, power, size, false, work)));
  }
}

/** Replaces each prime by its number of distinct roots, and appends these to the list at `roots`. */
export function findRoots(primes: usize, end: usize, roots: usize): void {
  let next = roots;
  for (let at = primes; at < end; at += 16) {
    enter(at);
    v128.store(iterate, gcdDegree(f, power, size, true, work));
    for (let lane: usize = 0; lane < 16; lane += 4) {
      const count = load<i32>(iterate + lane);
      if (count > 0) writeRoots(load<u32>(at + lane), work + lane, count, next, work + size + 16);
      store<i32>(at + lane, count);
      next += 4 * count;
    }
  }
}

/** Column j of `matrix` gets xᵖʲ mod f, so that it raises an element to the p-th power. */
function tabulateFrobenius(): void {
  memory.fill(iterate, 0, size);
  v128.store(iterate, one);
  for (let j = 0; j < degree; j++) {
    if (j > 0) multiply(iterate, power, size, table, work);
    for (let k = 0; k < degree; k++) v128.store(matrix + rowBytes(size) * k + 16 * j, v128.load(iterate + 16 * k));
  }
  finishMatrix(matrix, size);
}

/**
 * For four primes, vector k − 1 of `totals` gets k times the number of distinct irreducible factors of degree k, for
 * k ≤ depth. These add up, over the divisors of k, to the degree of gcd(f, x^(pᵏ) − x), squarefree or not.
 * Returns a bit for each prime that is passed over.
 */
export function countFactors(primes: usize, depth: i32, totals: usize): i32 {
  const passed = enter(primes);
  tabulateFrobenius();
  memory.fill(totals, 0, 16 * depth);
  let left = i32x4.splat(degree);
  for (let k = 1; k <= depth && v128.any_true(i32x4.ge_s(left, i32x4.splat(k))); k++) {
    if (k > 1) {
      memory.copy(iterate, power, padded(size));
      memory.fill(work, 0, 2 * size);
      applyMatrix(matrix, iterate, work, size, power);
    }
    let total = gcdDegree(f, power, size, false, work);
    for (let d = 1; 2 * d <= k; d++) if (k % d === 0) total = i32x4.sub(total, v128.load(totals + 16 * (d - 1)));
    v128.store(totals + 16 * (k - 1), total);
    left = i32x4.sub(left, total);
  }
  return i32x4.bitmask(passed);
}
