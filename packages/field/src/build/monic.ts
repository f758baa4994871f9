import {
  type IntegerPolynomial,
  multiplicity,
  multiplyMatrices,
  perfectPowerBase,
  smallPrimeDivisors,
  translate,
} from "@buchmann/arith";
import { formBasis, lowestTerms, type Order } from "../order/order.ts";

/** A small integer whose product with a root of the primitive f is an algebraic integer. */
function integralScale(f: IntegerPolynomial): bigint {
  const n = f.length - 1;
  if (f[n] === 1n) return 1n;
  const bases = smallPrimeDivisors(f[n]);
  const rest = bases.reduce((part, p) => part / p ** BigInt(multiplicity(part, p)), f[n]);
  if (rest > 1n) {
    let base = rest;
    for (let root = perfectPowerBase(base); root; root = perfectPowerBase(base)) base = root;
    bases.push(base);
  }
  return bases.reduce((scale, base) => {
    const lead = multiplicity(f[n], base);
    const needs = f.slice(0, n).map((c, i) => (c === 0n ? 0 : Math.ceil((lead - multiplicity(c, base)) / (n - i))));
    return scale * base ** BigInt(Math.max(0, ...needs));
  }, 1n);
}

/** The minimal polynomial of the algebraic integer θ = scale·x, for a root x of the primitive f. */
export function monicModel(f: IntegerPolynomial): { monic: bigint[]; scale: bigint } {
  const n = f.length - 1;
  const scale = integralScale(f);
  return { monic: f.map((c, i) => (c * scale ** BigInt(n - i)) / f[n]), scale };
}

/** Rewrites an order on the powers of θ = scale·(y + shift), from the ζᵢ of a polynomial with the root y. */
export function onPowers(order: Order, centred: IntegerPolynomial, shift: bigint, scale: bigint): Order {
  const n = order.rows.length;
  const factors = order.rows.map((_, j) => scale ** BigInt(n - 1 - j));
  const zetas = formBasis(centred).map((zeta) => translate(zeta, -shift).map((c, j) => c * factors[j]));
  return lowestTerms({ rows: multiplyMatrices(order.rows, zetas), denominator: order.denominator * factors[0] });
}
