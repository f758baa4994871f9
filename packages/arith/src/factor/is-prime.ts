import { LimitError, poll } from "@buchmann/runtime";
import { bitLength, isqrt, mod } from "../integer/index.ts";
import { smallPrimeDivisors, TRIAL_BOUND } from "./trial-division.ts";

/** The test takes seconds at this length, and grows as its cube. */
const MOST_DIGITS = 5000;

/** m = odd·2^twos, with the odd part in binary. */
function splitTwos(m: bigint): { odd: string; twos: number } {
  const binary = m.toString(2);
  const length = binary.lastIndexOf("1") + 1;
  return { odd: binary.slice(0, length), twos: binary.length - length };
}

function isStrongProbablePrime(n: bigint): boolean {
  const { odd, twos } = splitTwos(n - 1n);
  let x = 1n;
  for (let i = 0; i < odd.length; i++) {
    if (i % 64 === 63) poll();
    x = (odd[i] === "1" ? 2n * x * x : x * x) % n;
  }
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) {
    if (i % 64 === 63) poll();
    if (x === n - 1n) return true;
  }
  return false;
}

/** The Jacobi symbol (a/m), for a ≥ 0 and odd m. */
function jacobi(a: number, m: number): number {
  if (a === 0) return m === 1 ? 1 : 0;
  if (a % 2 === 0) return (m % 8 === 3 || m % 8 === 5 ? -1 : 1) * jacobi(a / 2, m);
  return (a % 4 === 3 && m % 4 === 3 ? -1 : 1) * jacobi(m % a, a);
}

/** With Selfridge's parameters: P = 1, and D = 1 − 4Q the first of 5, −7, 9, ... with (D/n) = −1. */
function isStrongLucasProbablePrime(n: bigint): boolean {
  let size = 5;
  for (; jacobi(Number(n % BigInt(size)), size) !== -1; size += 2) {
    if (size === 17 && isqrt(n) ** 2n === n) return false;
  }
  const Q = BigInt((1 - (size % 4 === 1 ? size : -size)) / 4);
  const { odd, twos } = splitTwos(n + 1n);
  let [v, next, power] = [2n, 1n, 1n];
  for (let i = 0; i < odd.length; i++) {
    if (i % 64 === 63) poll();
    const between = (v * next - power) % n;
    if (odd[i] === "1") {
      next = (next * next - 2n * Q * power) % n;
      v = between;
      power = (power * power * Q) % n;
    } else {
      v = (v * v - 2n * power) % n;
      next = between;
      power = (power * power) % n;
    }
  }
  // D·Uₖ = 2Vₖ₊₁ − Vₖ.
  if (mod(2n * next - v, n) === 0n) return true;
  for (let i = 0; i < twos; i++) {
    if (i % 64 === 63) poll();
    if (v === 0n) return true;
    v = (v * v - 2n * power) % n;
    power = (power * power) % n;
  }
  return false;
}

/** `isPrime` for n > 1 without prime factors below TRIAL_BOUND. */
export function isRoughPrime(n: bigint): boolean {
  if (n < TRIAL_BOUND * TRIAL_BOUND) return true;
  const digits = Math.floor((bitLength(n) - 1) * Math.log10(2));
  if (digits >= MOST_DIGITS) {
    throw new LimitError(`cannot factor a number of over ${digits} digits: the limit is ${MOST_DIGITS}`);
  }
  return isStrongProbablePrime(n) && isStrongLucasProbablePrime(n);
}

/** The Baillie–PSW test. It is a proof below 2⁶⁴, and no composite is known to pass it. Has a limit of length. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  const [divisor] = smallPrimeDivisors(n);
  return divisor === undefined ? isRoughPrime(n) : divisor === n;
}
