import { combineRows, dividePolynomials, trim } from "@buchmann/arith";
import { ensure, InputError } from "@buchmann/runtime";
import { cached } from "../cached.ts";
import { lowestTerms } from "../order/order.ts";
import { formatPolynomial, parsePolynomial } from "../text/index.ts";
import type { Element, Field, Integral } from "../types.ts";
import { fraction } from "./arithmetic.ts";
import { applyMatrix } from "./doubles.ts";

/** The integral basis on the powers of the user's root. */
const userBasis = cached(
  (K: Field) => K.basis,
  (K) => {
    const factors = K.basis.map((_, j) => K.scale ** BigInt(j));
    const rows = K.basis.map((row) => row.map((c, j) => c * factors[j]));
    return lowestTerms({ rows, denominator: K.basisDenominator });
  },
);

/** An element as a polynomial in the user's root, in text that gp reads. */
export function formatElement(K: Field, a: Integral | Element): string {
  const { rows, denominator } = userBasis(K);
  return formatPolynomial({
    coefficients: trim(applyMatrix("numerator" in a ? a.numerator : a, rows)),
    denominator: "numerator" in a ? a.denominator * denominator : denominator,
    variable: K.variable,
  });
}

/** Reads a polynomial in the user's root, of any degree. */
export function parseElement(K: Field, text: string): Element {
  const { coefficients, denominator, variable } = parsePolynomial(text);
  const degree = Math.max(coefficients.length - 1, 0);
  if (degree > 0 && variable !== K.variable) {
    throw new InputError(`the element is written in ${variable}, but the field in ${K.variable}`);
  }
  const inTheta = coefficients.map((c, j) => c * K.scale ** BigInt(degree - j));
  const division = dividePolynomials(inTheta, K.monic);
  ensure(division, "a monic polynomial divides exactly");
  return fraction(combineRows(division[1], K.powers), denominator * K.scale ** BigInt(degree));
}
