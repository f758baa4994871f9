import { poll } from "@buchmann/runtime";
import { abs, bitLength, gcd, roundDivide } from "../integer/index.ts";

/** Coefficients, constant term first, with no trailing zero. */
export type IntegerPolynomial = readonly bigint[];

export function trim(f: bigint[]): bigint[] {
  while (f.length > 0 && f[f.length - 1] === 0n) f.pop();
  return f;
}

export const derivative = (f: IntegerPolynomial): bigint[] => f.slice(1).map((c, i) => c * BigInt(i + 1));

/** The sum of the absolute values. */
export const sumOfSizes = (f: readonly bigint[]): bigint => f.reduce((sum, c) => sum + abs(c), 0n);

/** The gcd of the entries and of `start`. */
export function content(f: readonly bigint[], start = 0n): bigint {
  let common = start;
  for (let i = f.length - 1; i >= 0 && common !== 1n; i--) common = gcd(f[i], common);
  return common;
}

/** f over its content, with a positive leading coefficient. */
export function primitivePart(f: IntegerPolynomial): bigint[] {
  const divisor = f[f.length - 1] < 0n ? -content(f) : content(f);
  return f.map((c) => c / divisor);
}

export function multiplyPolynomials(f: IntegerPolynomial, g: IntegerPolynomial): bigint[] {
  if (f.length === 0 || g.length === 0) return [];
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i++) {
    if (f[i] !== 0n) for (let j = 0; j < g.length; j++) product[i + j] += f[i] * g[j];
  }
  return product;
}

export function subtractPolynomials(f: IntegerPolynomial, g: IntegerPolynomial): bigint[] {
  const difference = f.slice();
  for (let i = 0; i < g.length; i++) difference[i] = (i < f.length ? f[i] : 0n) - g[i];
  return trim(difference);
}

/** The quotient and remainder in ℤ[x], or undefined if the quotient is not integral. */
export function dividePolynomials(f: IntegerPolynomial, g: IntegerPolynomial): [bigint[], bigint[]] | undefined {
  const degree = g.length - 1;
  const rest = f.slice();
  for (let i = f.length - 1; i >= degree; i--) {
    const q = rest[i] / g[degree];
    if (q * g[degree] !== rest[i]) return undefined;
    rest[i] = q;
    if (q !== 0n) for (let j = 0; j < degree; j++) rest[i - degree + j] -= q * g[j];
  }
  return [rest.slice(degree), trim(rest.slice(0, degree))];
}

/** f(x + shift). */
export function translate(f: IntegerPolynomial, shift: bigint): bigint[] {
  const g = f.slice();
  if (shift === 0n) return g;
  for (let i = 0; i < g.length - 1; i++) {
    if (g.length > 16) poll();
    for (let j = g.length - 2; j >= i; j--) g[j] += shift * g[j + 1];
  }
  return g;
}

/** f(x + shift), where the shift is the rounded mean of the roots if that makes the coefficients smaller, or else 0. */
export function centre(f: IntegerPolynomial): { centred: IntegerPolynomial; shift: bigint } {
  const n = f.length - 1;
  const shift = roundDivide(-f[n - 1], BigInt(n) * f[n]);
  const size = sumOfSizes(f);
  // Roots that gather around the shift make the constant term about shiftⁿ.
  const centred = shift === 0n || n * (bitLength(shift) - 2) > 2 * bitLength(size) ? f : translate(f, shift);
  return sumOfSizes(centred) < size ? { centred, shift } : { centred: f, shift: 0n };
}
