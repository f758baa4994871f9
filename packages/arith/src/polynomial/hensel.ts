import { poll } from "@buchmann/runtime";
import { type IntegerPolynomial, multiplyPolynomials, subtractPolynomials } from "./integer.ts";
import { divideModulo, reduceModulo } from "./modular.ts";
import { divideSmall, invertSmallPolynomial, residuesOf, type SmallPolynomial } from "./small.ts";

/** Lifts a simple monic factor of f modulo p to one modulo p^exponent, by Newton's iteration. */
export function liftFactor(f: IntegerPolynomial, factor: SmallPolynomial, p: number, exponent: number): bigint[] {
  const exponents: number[] = [];
  for (let e = exponent; e > 1; e = Math.ceil(e / 2)) exponents.unshift(e);
  let g = factor.map(BigInt);
  let inverse = invertSmallPolynomial(divideSmall(residuesOf(f, p), factor, p)[0], factor, p).map(BigInt);
  let known = BigInt(p);
  for (const e of exponents) {
    poll();
    const modulus = BigInt(p) ** BigInt(e);
    const times = (a: IntegerPolynomial, b: IntegerPolynomial, m: bigint) =>
      divideModulo(multiplyPolynomials(a, b), g, m)[1];
    const [cofactor, rest] = divideModulo(f, g, modulus);
    // The inverse of the cofactor modulo g lags one step behind.
    inverse = times(inverse, subtractPolynomials([2n], times(cofactor, inverse, known)), known);
    const correction = times(rest, inverse, modulus);
    g = reduceModulo(
      g.map((c, i) => (i < correction.length ? c + correction[i] : c)),
      modulus,
    );
    known = modulus;
  }
  return g;
}
