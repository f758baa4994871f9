export { job as rangeDescentJob } from "../jobs/range-descent.ts";
export { latticeOfPrime, primeAtRoot, rootsAt } from "./degree-one.ts";
export type { PrimeRange } from "./range-descent.ts";
export { type Cofactor, smoothCofactor } from "./smooth-cofactor.ts";
