export type { Enclosure } from "@buchmann/arith";
export type { FieldDescription, Splitting } from "@buchmann/primes";
export { InputError, LimitError, TimeoutError } from "@buchmann/runtime";
export { quadraticField } from "./field/quadratic.ts";
export { weightedPrimeSum, zeroSumBound } from "./ingredients.ts";
export { type CutoffQuery, leastCutoff } from "./least-cutoff.ts";
export {
  type Candidate,
  type HaltingOracle,
  haltingOracle,
  type OracleOptions,
  type Verdict,
} from "./oracle/halting-oracle.ts";
export { type ResidueOptions, residue } from "./residue.ts";
export type { Assumption, Method, ProgressOptions, ProvedMethod, Residue, ResidueProgress } from "./types.ts";
