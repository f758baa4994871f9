export { countBelow, primesBelow, primesBetween } from "./sieve.ts";
export type * from "./types.ts";
