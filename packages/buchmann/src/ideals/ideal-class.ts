import { abs, gcd, logOfInteger } from "@buchmann/arith";
import { type Element, formatElement, fraction, idealNorm, idealOf, multiplicationMatrix, norm } from "@buchmann/field";
import { Control, type RunOptions } from "@buchmann/runtime";
import { type Computation, computationOf, formatProducts } from "../result.ts";
import type { ClassGroup, PowerProduct } from "../types.ts";
import { classOf, type FactoredIdeal, factorIdeal, factorWord, generatorsOf } from "./factored.ts";
import { readGenerators } from "./read.ts";
import { type Lattice, simplify } from "./simplify.ts";
import type { IdealClass, IdealGenerators } from "./types.ts";

function orderOf(exponents: readonly bigint[], invariants: readonly bigint[]): bigint {
  const orders = exponents.map((exponent, i) => invariants[i] / gcd(exponent, invariants[i]));
  return orders.reduce((lcm, order) => (lcm / gcd(lcm, order)) * order, 1n);
}

/** A fractional ideal as an integral one over an integer. */
interface Fraction {
  readonly factored: FactoredIdeal;
  readonly lattice: Lattice;
  readonly denominator: bigint;
}

async function factorFraction(
  computation: Computation,
  elements: readonly Element[],
  control: Control,
): Promise<Fraction> {
  const { K } = computation;
  if (elements.length === 1) {
    // The normal form would hide a good basis, which is slow to find again.
    const [{ numerator, denominator }] = elements;
    const lattice = await control.step(() => ({
      basis: multiplicationMatrix(K, numerator),
      norm: abs(norm(K, numerator)),
    }));
    return { factored: { ...factorWord(computation, [], 1n), factor: [[numerator, 1n]] }, lattice, denominator };
  }
  const { rows, denominator } = await control.step(() => idealOf(K, elements));
  const ideal = { rows, denominator: 1n };
  const factored = await factorIdeal(computation, ideal, control);
  return { factored, lattice: { basis: factored.basis, norm: idealNorm(ideal).numerator }, denominator };
}

async function generatorOf(
  computation: Computation,
  { factored, lattice, denominator }: Fraction,
  control: Control,
): Promise<PowerProduct> {
  const { K } = computation;
  const [product] = await generatorsOf(computation, [factored], control);
  const logNorm = logOfInteger(lattice.norm).midpoint;
  const [simple] = await control.step(() => simplify(computation, [{ product, logNorm, lattice }]));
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
  const elements = await control.step(() => readGenerators(computation.K, generators));
  const ideal = await factorFraction(computation, elements, control);
  const exponents = classOf(computation, ideal.factored);
  const order = orderOf(exponents, computation.group.invariants);
  return {
    exponents,
    order,
    principal: order === 1n,
    generator: async (later) => (order === 1n ? generatorOf(computation, ideal, new Control(later)) : null),
  };
}
