import { fieldOf, type NumberField } from "@buchmann/field";
import { Control, type RunOptions } from "@buchmann/runtime";
import { generatingBound as decide } from "./generating-bound.ts";
import type { Criterion, GeneratingBound } from "./types.ts";

export { InputError, LimitError, TimeoutError } from "@buchmann/runtime";
export { countPrimeIdeals, type ListedPrimeIdeal, primeIdeals } from "./prime-ideals.ts";
export type { Criterion, GeneratingBound } from "./types.ts";

export interface GeneratingBoundOptions extends RunOptions {
  /** The default is what `classGroup` uses: whichever makes the whole computation cheapest. */
  readonly criterion?: Criterion;
}

/**
 * A proved bound up to which the prime ideals generate the class group, with what the proof assumes.
 *
 * Rejects with a `LimitError` if Minkowski's bound is asked for and passes 2⁵³.
 *
 * @example
 * const K = await numberField("x^3 + 559752270111028720*x + 55137512477462689");
 * await generatingBound(K, { criterion: "bdf" }); // { criterion: "bdf", bound: 19162, assumes: ["GRH"] }
 */
export async function generatingBound(K: NumberField, options: GeneratingBoundOptions = {}): Promise<GeneratingBound> {
  const { assumes } = fieldOf(K);
  const control = new Control(options);
  control.check();
  const result = await decide(K, options.criterion, control);
  return { ...result, assumes: [...result.assumes, ...assumes] };
}
