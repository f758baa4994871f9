export type { Enclosure } from "@buchmann/arith";
export { type Assumption, type NumberField, numberField } from "@buchmann/field";
export type { SearchParameters } from "@buchmann/relations";
export { InputError, LimitError, type RunOptions, TimeoutError } from "@buchmann/runtime";
export { classGroup } from "./class-group.ts";
export * from "./ideals/public.ts";
export * from "./proof/public.ts";
export { type SweepOptions, type SweepRow, sweep } from "./sweep/sweep.ts";
export type * from "./types.ts";
