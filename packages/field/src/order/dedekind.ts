import {
  derivative,
  divideModulo,
  gcdModulo,
  type IntegerPolynomial,
  invertModulo,
  irreducibleFactors,
  mod,
  monicModulo,
  multiplyPolynomials,
  reduceModulo,
  residuesOf,
  subtractPolynomials,
} from "@buchmann/arith";
import { adjoin, formOrder, type Order } from "./order.ts";

/** The product of the distinct irreducible factors of a monic f modulo m. */
function radical(f: IntegerPolynomial, m: bigint): IntegerPolynomial {
  if (m >= f.length) return divideModulo(f, gcdModulo(f, derivative(f), m), m)[0];
  const factors = irreducibleFactors(residuesOf(f, Number(m)), Number(m));
  return factors.map((factor) => factor.map(BigInt)).reduce(multiplyPolynomials);
}

/**
 * Dedekind's criterion, for m not dividing the leading coefficient: the order of f if that is maximal at a prime m, and
 * otherwise a larger one. A composite m also gives an order, or throws a `ZeroDivisor`.
 */
export function dedekindOrder(f: IntegerPolynomial, m: bigint): Order {
  const n = f.length - 1;
  const inverse = invertModulo(mod(f[n], m), m);
  const lifted = monicModulo(f, m * m);
  const monic = reduceModulo(lifted, m);
  const g = radical(monic, m);
  const h = divideModulo(monic, g, m)[0];
  const defect = subtractPolynomials(multiplyPolynomials(g, h), lifted).map((c) => c / m);
  const common = gcdModulo(gcdModulo(g, h, m), defect, m);
  if (common.length === 1) return formOrder(n);
  const numerator = divideModulo(monic, common, m)[0].map((c) => c * f[n]);
  const vectors = common.slice(1).map((_, power) => {
    const vector = new Array<bigint>(n).fill(0n);
    vector.splice(power, numerator.length, ...numerator);
    // From powers of the root to the ζᵢ.
    for (let i = n - 1; i > 0; i--) {
      vector[i] = mod(vector[i] * inverse, m);
      for (let j = 1; j < i; j++) vector[j] -= vector[i] * f[n - i + j];
    }
    vector[0] = mod(vector[0], m);
    return vector;
  });
  return adjoin(formOrder(n), vectors, m);
}
