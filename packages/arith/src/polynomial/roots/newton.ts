import { poll } from "@buchmann/runtime";
import { abs, bitLength, largestSize } from "../../integer/index.ts";
import { derivative, type IntegerPolynomial } from "../integer.ts";

/** A complex number times a power of 2 that the context gives. */
export interface FixedComplex {
  readonly re: bigint;
  readonly im: bigint;
}

/** Moves to `bits` more fractional bits, which may be negative, rounding to nearest. */
export const rescaleFixed = (x: bigint, bits: number): bigint =>
  bits >= 0 ? x << BigInt(bits) : ((x >> BigInt(-bits - 1)) + 1n) >> 1n;

export const rescale = (z: FixedComplex, bits: number): FixedComplex => ({
  re: rescaleFixed(z.re, bits),
  im: rescaleFixed(z.im, bits),
});

/** f(z) by Horner's rule, for coefficients that are scaled like z. Each step adds an error below √2 units. */
export function evaluate(scaled: readonly bigint[], z: FixedComplex, bits: bigint): FixedComplex {
  let re = scaled[scaled.length - 1];
  let im = 0n;
  if (z.im === 0n) {
    for (let i = scaled.length - 2; i >= 0; i--) re = ((re * z.re) >> bits) + scaled[i];
    return { re, im };
  }
  for (let i = scaled.length - 2; i >= 0; i--) {
    const next = ((re * z.re - im * z.im) >> bits) + scaled[i];
    im = (re * z.im + im * z.re) >> bits;
    re = next;
  }
  return { re, im };
}

/** A bound in units on the error of `evaluate`, for degree at most n. */
export const evaluationError = (n: number, z: FixedComplex, bits: bigint): bigint =>
  BigInt(2 * n) * (((abs(z.re) + abs(z.im)) >> bits) + 1n) ** BigInt(n - 1);

/** a/b, for b ≠ 0. */
export function divide(a: FixedComplex, b: FixedComplex, bits: bigint): FixedComplex {
  if (b.im === 0n) return { re: (a.re << bits) / b.re, im: (a.im << bits) / b.re };
  const square = b.re * b.re + b.im * b.im;
  return { re: ((a.re * b.re + a.im * b.im) << bits) / square, im: ((a.im * b.re - a.re * b.im) << bits) / square };
}

/**
 * Runs Newton's iteration from each start, and proves each result to lie within one unit, at `target` bits, of a root:
 * some root is within n|f(z)/f′(z)| of any z. Real starts stay real. Undefined if an iteration does not converge.
 */
export function polish(
  f: IntegerPolynomial,
  starts: readonly FixedComplex[],
  startBits: number,
  target: number,
): FixedComplex[] | undefined {
  const n = f.length - 1;
  const slopes = derivative(f);
  const margin = BigInt(4 * n);
  let scaled = { bits: -1n, f, slopes };
  let guard = 32;

  function polishOne(start: FixedComplex): FixedComplex | undefined {
    let z = start;
    let bits = startBits;
    let level = Math.max(startBits, 256);
    for (let attempts = 0; attempts < 12; attempts += level === target ? 1 : 0) {
      poll();
      level = Math.min(target, 2 * level);
      z = rescale(z, level + guard - bits);
      bits = level + guard;
      const shift = BigInt(bits);
      if (scaled.bits !== shift) {
        scaled = { bits: shift, f: f.map((c) => c << shift), slopes: slopes.map((c) => c << shift) };
      }
      const value = evaluate(scaled.f, z, shift);
      const slope = evaluate(scaled.slopes, z, shift);
      const error = evaluationError(n, z, shift);
      const leastSlope = largestSize([slope.re, slope.im]) - error;
      if ((margin * (abs(value.re) + abs(value.im) + error)) << BigInt(target) <= leastSlope) {
        return rescale(z, target - bits);
      }
      const wanted = (8n * margin * error) << BigInt(level);
      if (wanted > leastSlope) guard += bitLength(wanted) - (leastSlope > 0n ? bitLength(leastSlope) : 0) + 16;
      if (leastSlope <= 0n) continue;
      const step = divide(value, slope, shift);
      z = { re: z.re - step.re, im: z.im - step.im };
    }
    return undefined;
  }

  const roots: FixedComplex[] = [];
  for (const start of starts) {
    const root = polishOne(start);
    if (root === undefined) return undefined;
    roots.push(root);
  }
  return roots;
}
