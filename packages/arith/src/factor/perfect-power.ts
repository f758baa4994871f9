import { poll } from "@buchmann/runtime";
import { bitLength } from "../integer/index.ts";
import { smallPrimes } from "./small-primes.ts";
import { TRIAL_BOUND } from "./trial-division.ts";

/** ⌊n^(1/k)⌋ for n > 0. One step of Newton's method from anywhere lands at or above it, and the rest descend. */
export function integerRoot(n: bigint, k: number): bigint {
  const degree = BigInt(k);
  const improve = (x: bigint) => ((degree - 1n) * x + n / x ** (degree - 1n)) / degree;
  const dropped = Math.max(0, bitLength(n) - 53);
  const logRoot = (Math.log2(Number(n >> BigInt(dropped))) + dropped) / k;
  const shift = Math.max(0, Math.floor(logRoot) - 50);
  let root = improve(BigInt(Math.ceil(2 ** (logRoot - shift))) << BigInt(shift));
  for (let next = improve(root); next < root; next = improve(root)) root = next;
  return root;
}

/** An m of which n is a proper power, for n without prime factors below TRIAL_BOUND. */
export function perfectPowerBase(n: bigint): bigint | undefined {
  for (const k of smallPrimes(Math.floor(bitLength(n) / Math.log2(TRIAL_BOUND)) + 2)) {
    poll();
    const root = integerRoot(n, k);
    if (root ** BigInt(k) === n) return root;
  }
  return undefined;
}
