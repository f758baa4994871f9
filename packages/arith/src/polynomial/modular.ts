import { poll } from "@buchmann/runtime";
import { invertModulo, mod } from "../integer/index.ts";
import { type IntegerPolynomial, trim } from "./integer.ts";

export const reduceModulo = (f: IntegerPolynomial, m: bigint): bigint[] => trim(f.map((c) => mod(c, m)));

/** The quotient and remainder of f by a monic g, modulo m. */
export function divideModulo(f: IntegerPolynomial, g: IntegerPolynomial, m: bigint): [bigint[], bigint[]] {
  const degree = g.length - 1;
  const rest = f.slice();
  for (let i = f.length - 1; i >= degree; i--) {
    const q = mod(rest[i], m);
    rest[i] = q;
    if (q !== 0n) for (let j = 0; j < degree; j++) rest[i - degree + j] -= q * g[j];
  }
  return [trim(rest.slice(degree)), reduceModulo(rest.slice(0, degree), m)];
}

/** f over its leading coefficient, modulo m. May throw a `ZeroDivisor`. */
export function monicModulo(f: IntegerPolynomial, m: bigint): bigint[] {
  const inverse = invertModulo(f[f.length - 1], m);
  return f.map((c) => mod(c * inverse, m));
}

/** The monic gcd of a monic f and any g, modulo m. May throw a `ZeroDivisor`. */
export function gcdModulo(f: IntegerPolynomial, g: IntegerPolynomial, m: bigint): IntegerPolynomial {
  let a = f;
  let b = reduceModulo(g, m);
  while (b.length > 0) {
    poll();
    const divisor = monicModulo(b, m);
    b = divideModulo(a, divisor, m)[1];
    a = divisor;
  }
  return a;
}
