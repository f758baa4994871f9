export { determinantRange } from "./determinant.ts";
export { fixedLog } from "./logarithm.ts";
export { formatRange, logOfRange, type Range, rangeAccuracy } from "./range.ts";
