export { logMinkowski } from "./criteria/minkowski.ts";
export { generatingBound } from "./generating-bound.ts";
export { countPrimeIdeals, LARGEST_COUNTED_NORM } from "./prime-ideals.ts";
export { provesGeneration } from "./proves-generation.ts";
export { CRITERIA, type Criterion, type GeneratingBound } from "./types.ts";
export { defaultBaseSize, FITTED, modelSize } from "./working-size.ts";
