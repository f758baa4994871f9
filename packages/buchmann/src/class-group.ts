import { fieldOf, type NumberField } from "@buchmann/field";
import { Control, InputError, LimitError } from "@buchmann/runtime";
import { solve } from "./driver.ts";
import { present } from "./result.ts";
import type { ClassGroup, ClassGroupOptions } from "./types.ts";

const MOST_DIGITS = 10_000;

export function checkOptions({ seed = 1, digits = 20 }: ClassGroupOptions): void {
  if (!Number.isSafeInteger(seed)) throw new InputError(`the seed must be an integer below 2^53 in size, not ${seed}`);
  if (!Number.isInteger(digits) || digits < 1) throw new InputError(`digits must be a positive integer, not ${digits}`);
  if (digits > MOST_DIGITS) throw new LimitError(`${digits} digits are past the limit of ${MOST_DIGITS}`);
}

/**
 * The class group, regulator and units of a number field, proved under what the result's `assumes` names.
 *
 * @example
 * const group = await classGroup(await numberField("x^3 - 11"));
 * group.invariants; // [2n]
 */
export async function classGroup(field: NumberField, options: ClassGroupOptions = {}): Promise<ClassGroup> {
  checkOptions(options);
  const control = new Control(options);
  const K = fieldOf(field);
  const solution = await (options.checkpoint === undefined
    ? solve(K, options, control)
    : (await import("./proof/checkpoint/index.ts")).solveWithCheckpoint(K, options, options.checkpoint, control));
  return present(field, solution, options.digits ?? 20, control);
}
