import type { NumberField } from "@buchmann/field";
import type { ClassGroup } from "../types.ts";
import type { UnconditionalGroup, UnconditionalOptions } from "./types.ts";

export type * from "./types.ts";

/**
 * The same group, proved without GRH. Rejects with a `LimitError` that gives an estimate where that would take too long.
 *
 * @example
 * const group = await unconditional(await classGroup(await numberField("x^3 - 11")));
 * group.assumes; // []
 */
export async function unconditional(group: ClassGroup, options?: UnconditionalOptions): Promise<UnconditionalGroup> {
  return (await import("./prove.ts")).unconditional(group, options);
}

/** Rejects as `unconditional` would if Minkowski's bound is out of reach, before any class group is computed. */
export async function checkUnconditionalReach(field: NumberField): Promise<void> {
  (await import("./cost.ts")).reachableBound(field);
}
