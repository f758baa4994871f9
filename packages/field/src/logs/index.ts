export { logarithms, placeValues, unitRank } from "./logarithms.ts";
export { normRange } from "./norm-range.ts";
export { type DoubleEmbeddings, doubleEmbeddings } from "./places.ts";
export { LogarithmTable } from "./regulator.ts";
