import { combineSmall, mod, mulModSmall, nextSmallPrime, powModSmall, residuesOf } from "@buchmann/arith";
import { type Field, type Integral, type Product, primesAbove } from "@buchmann/field";
import { Control, ensure, InputError, poll, type RunOptions } from "@buchmann/runtime";
import { computationOf } from "../result.ts";
import type { ClassGroup } from "../types.ts";
import { combineProducts } from "./factored.ts";
import { isUnit } from "./is-unit.ts";
import { readProduct } from "./read.ts";
import type { FieldElement, UnitExponents } from "./types.ts";
import { UnitLogs } from "./unit-logs.ts";

/** Which power of the torsion generator a root of unity is. They stay distinct modulo an odd unramified prime ideal. */
function torsionExponent(K: Field, root: Product): number {
  for (let p = nextSmallPrime(2 ** 22); ; p = nextSmallPrime(p)) {
    poll();
    const [P] = (p - 1) % K.rootsOfUnity === 0 ? primesAbove(K, p) : [];
    if (P?.f !== 1 || P.e !== 1) continue;
    const images = P.residues.map((image) => [image]);
    const residue = (a: Integral) => combineSmall(residuesOf(a, p), images, p)[0];
    if (root.some(([base]) => residue(base) === 0)) continue;
    const value = root
      .map(([base, exponent]) => powModSmall(residue(base), Number(mod(exponent, BigInt(p - 1))), p))
      .reduce((product, factor) => mulModSmall(product, factor, p), 1);
    const powers = Array.from({ length: K.rootsOfUnity }, (_, j) => powModSmall(residue(K.torsionGenerator), j, p));
    ensure(powers.includes(value), "a unit whose logarithms vanish is a power of the torsion generator");
    return powers.indexOf(value);
  }
}

export async function unitExponents(
  group: ClassGroup,
  unit: FieldElement,
  options?: RunOptions,
): Promise<UnitExponents> {
  const { K, collection, fundamentalUnits } = computationOf(group);
  const control = new Control(options);
  const product = await control.step(() => readProduct(K, unit));
  const bound = collection.base.table.reduce((most, { p }) => Math.max(most, p + 1), 100);
  if (!(await control.step(() => isUnit(K, product, bound)))) {
    throw new InputError("the element is not a unit: the ideal that it generates is not the ring of integers");
  }
  const units = fundamentalUnits.map(({ product }) => product);
  const logs = await control.step(() => new UnitLogs(K, units, [product]));
  const exponents = logs.locate(logs.targets[0]);
  ensure(exponents !== undefined, "every unit is a product of the fundamental ones");
  const root = combineProducts([[product, 1n], ...units.map((factor, i) => [factor, -exponents[i]] as const)]);
  return { exponents, torsion: await control.step(() => torsionExponent(K, root)) };
}
