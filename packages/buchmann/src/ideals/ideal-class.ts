import { gcd, logOfInteger } from "@buchmann/arith";
import { formatElement, fraction, type Ideal, idealNorm } from "@buchmann/field";
import { Control, type RunOptions } from "@buchmann/runtime";
import { type Computation, computationOf, formatProducts } from "../result.ts";
import type { ClassGroup, PowerProduct } from "../types.ts";
import { classOf, type FactoredIdeal, factorIdeal, generatorsOf } from "./factored.ts";
import { readIdeal } from "./read.ts";
import { simplify } from "./simplify.ts";
import type { IdealClass, IdealGenerators } from "./types.ts";

function orderOf(exponents: readonly bigint[], invariants: readonly bigint[]): bigint {
  const orders = exponents.map((exponent, i) => invariants[i] / gcd(exponent, invariants[i]));
  return orders.reduce((lcm, order) => (lcm / gcd(lcm, order)) * order, 1n);
}

/** A generator of a principal ideal, whose numerator is `factored`. */
async function generatorOf(
  computation: Computation,
  { rows, denominator }: Ideal,
  factored: FactoredIdeal,
  control: Control,
): Promise<PowerProduct> {
  const { K } = computation;
  const ideal = { rows, denominator: 1n };
  const [product] = await generatorsOf(computation, [factored], control);
  const logNorm = logOfInteger(idealNorm(ideal).numerator).midpoint;
  const [simple] = await control.step(() => simplify(computation, [{ product, logNorm, ideal }]));
  if (simple.length === 1 && simple[0][1] === 1n) return [[formatElement(K, fraction(simple[0][0], denominator)), 1n]];
  const [text] = control.run(() => formatProducts(K, [simple]));
  return denominator === 1n ? text : [...text, [`${denominator}`, -1n]];
}

export async function idealClass(
  group: ClassGroup,
  generators: IdealGenerators,
  options?: RunOptions,
): Promise<IdealClass> {
  const computation = computationOf(group);
  const control = new Control(options);
  const ideal = await control.step(() => readIdeal(computation.K, generators));
  const factored = await factorIdeal(computation, { rows: ideal.rows, denominator: 1n }, control);
  const exponents = classOf(computation, factored);
  const order = orderOf(exponents, computation.group.invariants);
  return {
    exponents,
    order,
    principal: order === 1n,
    generator: async (later) => (order === 1n ? generatorOf(computation, ideal, factored, new Control(later)) : null),
  };
}
