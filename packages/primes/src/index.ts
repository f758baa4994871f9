export { primeLimit, rootsModulo } from "./kernel.ts";
export { polynomialSplitting } from "./polynomial-source.ts";
export { countBelow, primesBelow, primesBetween } from "./sieve.ts";
export { primeBlocks, primeNorms, smallPrimeTypes } from "./table.ts";
export type { FieldDescription, PrimeBlock, Splitting } from "./types.ts";
