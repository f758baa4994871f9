import { logOfRange } from "@buchmann/arith";
import { Control } from "@buchmann/runtime";
import { type Computation, computationOf, withComputation } from "../result.ts";
import type { ClassGroup } from "../types.ts";
import { checkIndexBound, reachableBound } from "./cost.ts";
import { proveGeneration } from "./generation.ts";
import { regulatorBound } from "./regulator-bound.ts";
import { saturateClasses, saturateUnits } from "./saturation.ts";
import type { UnconditionalGroup, UnconditionalOptions } from "./types.ts";

/** The units' index is R̂/R, which is at most upper(R̂) over a lower bound on R. */
async function boundIndex({ K, fundamentalUnits, regulator }: Computation, control: Control) {
  if (fundamentalUnits.length === 0) return { regulatorBound: 1, indexBound: 1 };
  const units = fundamentalUnits.map(({ product }) => product);
  const found = logOfRange(regulator).exp();
  const least = await regulatorBound(K, units, found.upper, control);
  const indexBound = Math.floor(found.over(least).upper);
  checkIndexBound(K, units, indexBound);
  return { regulatorBound: least, indexBound };
}

/** Minkowski's bound makes the map from the computed group to the class group onto, and saturation makes it injective. */
export async function unconditional(
  group: ClassGroup,
  options: UnconditionalOptions = {},
): Promise<UnconditionalGroup> {
  const computation = computationOf(group);
  const control = new Control(options);
  const reporter = (phase: string, needed: number) => (found: number) => options.onProgress?.({ phase, found, needed });

  const minkowskiBound = reachableBound(group.field);
  const bounds = await boundIndex(computation, control);
  await saturateUnits(computation, bounds.indexBound, control, reporter("saturation", bounds.indexBound));
  const classPrimes = await saturateClasses(computation, control);
  await proveGeneration(computation, minkowskiBound, control, reporter("minkowski", minkowskiBound));

  // Descriptors are copied, since a spread would write out the units.
  const proved: UnconditionalGroup = Object.defineProperties({} as UnconditionalGroup, {
    ...Object.getOwnPropertyDescriptors(group),
    assumes: { value: group.assumes.filter((assumption) => assumption !== "GRH"), enumerable: true },
    unconditional: { value: { minkowskiBound, ...bounds, classPrimes }, enumerable: true },
  });
  return withComputation(proved, computation);
}
