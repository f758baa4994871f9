import type { Job } from "@buchmann/runtime";
import { countRoots, type PackedPolynomial } from "../kernel.ts";
import { primesBetween } from "../sieve.ts";
import type { PrimeBlock } from "../types.ts";

/** Sieves a range and counts the polynomial's roots modulo its primes. */
export const job: Job<PackedPolynomial, PackedPolynomial, readonly [from: number, to: number], PrimeBlock> = {
  name: "primes/roots",
  setup: (polynomial) => polynomial,
  run(polynomial, [from, to]) {
    // A view of the shared table would take the whole table along to another thread.
    const primes = primesBetween(from, to).slice();
    return { to, primes, counts: countRoots(polynomial, primes) };
  },
};
