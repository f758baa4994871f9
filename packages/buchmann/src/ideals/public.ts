// Each function loads its code when it is first called, so that a plain class group pays nothing for them.
import type { RunOptions } from "@buchmann/runtime";
import type { ClassGroup } from "../types.ts";
import type { AbelianGroup, FieldElement, IdealClass, IdealGenerators, SUnits, UnitExponents } from "./types.ts";

export type * from "./types.ts";

/**
 * The class of a fractional ideal on `group.generators`. The ideal's norm is never factored.
 *
 * @example
 * const group = await classGroup(await numberField("x^2 + 5"));
 * (await idealClass(group, "2, x + 1")).exponents; // [1n]
 * await (await idealClass(group, "6, 3*x + 3, x - 5")).generator(); // [["x + 1", 1n]]
 */
export async function idealClass(group: ClassGroup, ideal: IdealGenerators, options?: RunOptions): Promise<IdealClass> {
  return (await import("./ideal-class.ts")).idealClass(group, ideal, options);
}

/** A unit on `group.units` and `group.torsionGenerator`. Rejects with an `InputError` if the element is not a unit. */
export async function unitExponents(
  group: ClassGroup,
  unit: FieldElement,
  options?: RunOptions,
): Promise<UnitExponents> {
  return (await import("./unit-exponents.ts")).unitExponents(group, unit, options);
}

/** The signs of a nonzero element at the real places, in the ascending order of the polynomial's real roots. */
export async function signs(group: ClassGroup, element: FieldElement, options?: RunOptions): Promise<(1 | -1)[]> {
  return (await import("./signs.ts")).signs(group, element, options);
}

/** Ideals modulo those that have a totally positive generator. */
export async function narrowClassGroup(group: ClassGroup, options?: RunOptions): Promise<AbelianGroup> {
  return (await import("./narrow.ts")).narrowClassGroup(group, options);
}

/**
 * The S-units and the S-class group. A number in `primes` stands for all the prime ideals above that prime; anything
 * else is one prime ideal. All must lie above primes below 2²⁶.
 *
 * @example
 * await sUnits(group, [2, "3, x + 1"]);
 */
export async function sUnits(
  group: ClassGroup,
  primes: readonly (number | IdealGenerators)[],
  options?: RunOptions,
): Promise<SUnits> {
  return (await import("./s-units.ts")).sUnits(group, primes, options);
}
