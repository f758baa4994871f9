export { job as sieveJob } from "../jobs/sieve.ts";
export { type Cycle, CycleFinder } from "./cycles.ts";
export { interpolate, tuneSieve } from "./tuning.ts";
export type { Family, Harvest, Hit, SieveProblem, SieveTuning } from "./types.ts";
