import { invertSmall, modSmall } from "../integer/index.ts";

/** A polynomial over 𝔽ₚ for p < 2²⁶: coefficients in [0, p), constant term first, with no trailing zero. */
export type SmallPolynomial = readonly number[];

/** Below this, 2¹¹ products of residues add up exactly in a double. */
export const LAZY_MODULUS = 0x200000;

export function trimSmall(f: number[]): number[] {
  while (f.length > 0 && f[f.length - 1] === 0) f.pop();
  return f;
}

/** Integers modulo m, in [0, m). */
export function residuesOf(values: readonly bigint[], m: number): number[] {
  const modulus = BigInt(m);
  const residues: number[] = [];
  for (let i = 0; i < values.length; i++) {
    const value = Number(values[i]);
    residues.push(modSmall(Math.abs(value) < 1e15 ? value : Number(values[i] % modulus), m));
  }
  return residues;
}

/** Divides in place, leaving the remainder in the first deg g entries and the quotient in the others. */
function divideInPlace(rest: number[], g: SmallPolynomial, p: number): void {
  const degree = g.length - 1;
  const inverse = g[degree] === 1 ? 1 : invertSmall(g[degree], p);
  for (let i = rest.length - 1; i >= degree; i--) {
    let q = modSmall(rest[i], p);
    if (inverse !== 1) q = modSmall(q * inverse, p);
    rest[i] = q;
    if (q === 0) continue;
    const offset = i - degree;
    for (let j = 0; j < degree; j++) rest[offset + j] -= q * g[j];
    if (p >= LAZY_MODULUS) for (let j = offset; j < i; j++) rest[j] = modSmall(rest[j], p);
  }
  for (let j = Math.min(degree, rest.length) - 1; j >= 0; j--) rest[j] = modSmall(rest[j], p);
}

function remainderInPlace(rest: number[], g: SmallPolynomial, p: number): number[] {
  divideInPlace(rest, g, p);
  while (rest.length >= g.length) rest.pop();
  return trimSmall(rest);
}

export const remainderSmall = (f: SmallPolynomial, g: SmallPolynomial, p: number): number[] =>
  remainderInPlace(f.slice(), g, p);

export function divideSmall(f: SmallPolynomial, g: SmallPolynomial, p: number): [number[], number[]] {
  const rest = f.slice();
  divideInPlace(rest, g, p);
  return [rest.slice(g.length - 1), trimSmall(rest.slice(0, g.length - 1))];
}

/** fg modulo the polynomial `modulus`. */
export function multiplySmall(f: SmallPolynomial, g: SmallPolynomial, modulus: SmallPolynomial, p: number): number[] {
  const product: number[] = [];
  for (let k = 0; k < f.length + g.length - 1; k++) {
    let sum = 0;
    for (let i = Math.max(0, k - g.length + 1), last = Math.min(k, f.length - 1); i <= last; i++) {
      sum += f[i] * g[k - i];
      if (p >= LAZY_MODULUS) sum = modSmall(sum, p);
    }
    product.push(sum);
  }
  return remainderInPlace(product, modulus, p);
}

/** f to a positive power, given by its binary digits, modulo the polynomial `modulus`. */
export function powerSmall(f: SmallPolynomial, digits: string, modulus: SmallPolynomial, p: number): number[] {
  let power = remainderSmall(f, modulus, p);
  for (let i = 1; i < digits.length; i++) {
    power = multiplySmall(power, power, modulus, p);
    if (digits[i] === "1") power = multiplySmall(power, f, modulus, p);
  }
  return power;
}

export function subtractSmall(f: SmallPolynomial, g: SmallPolynomial, p: number): number[] {
  const difference = f.slice();
  for (let i = 0; i < g.length; i++) difference[i] = modSmall((i < f.length ? f[i] : 0) - g[i], p);
  return trimSmall(difference);
}

export function monicSmall(f: SmallPolynomial, p: number): number[] {
  const inverse = invertSmall(f[f.length - 1], p);
  const monic: number[] = [];
  for (let i = 0; i < f.length; i++) monic.push(modSmall(f[i] * inverse, p));
  return monic;
}

/** The monic gcd, for f and g not both zero. */
export function gcdSmall(f: SmallPolynomial, g: SmallPolynomial, p: number): number[] {
  let a = f.slice();
  let b = g.slice();
  while (b.length > 0) {
    const rest = remainderInPlace(a, b, p);
    a = b;
    b = rest;
  }
  return monicSmall(a, p);
}

/** The inverse of f modulo a polynomial that is coprime to it. */
export function invertSmallPolynomial(f: SmallPolynomial, modulus: SmallPolynomial, p: number): number[] {
  let [a, b]: SmallPolynomial[] = [modulus, remainderSmall(f, modulus, p)];
  let [u, next]: SmallPolynomial[] = [[], [1]];
  while (b.length > 1) {
    const [quotient, rest] = divideSmall(a, b, p);
    [a, b, u, next] = [b, rest, next, subtractSmall(u, multiplySmall(quotient, next, modulus, p), p)];
  }
  return multiplySmall(next, [invertSmall(b[0], p)], modulus, p);
}
