export { logarithms, placeValues, unitRank } from "./logarithms.ts";
export { type DoubleEmbeddings, doubleEmbeddings, normBound } from "./places.ts";
export { LogarithmTable } from "./regulator.ts";
