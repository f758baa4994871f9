export { CATALAN, EULER, LOG2, LOG10, PI } from "./constants.ts";
export { ELEMENTARY_ERROR, exponential, logarithm } from "./elementary.ts";
export { type Enclosure, toEnclosure } from "./enclosure.ts";
export { Interval } from "./interval.ts";
export { logOfInteger } from "./log-of-integer.ts";
export { ROUNDOFF, roundDown, roundUp } from "./rounding.ts";
