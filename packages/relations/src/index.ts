export { planSearch, type SearchPlan } from "./choose-source.ts";
export * from "./classes/index.ts";
export { proposeUnits } from "./lattice/small-units.ts";
export type * from "./types.ts";
