export { logarithms, placeValues, unitRank } from "./logarithms.ts";
export { type DoubleEmbeddings, doubleEmbeddings } from "./places.ts";
export { LogarithmTable } from "./regulator.ts";
