export * from "./discriminant.ts";
export * from "./factor-small.ts";
export * from "./integer.ts";
export * from "./irreducible.ts";
export * from "./modular.ts";
export * from "./roots/isolate.ts";
export { type FixedComplex, rescale } from "./roots/newton.ts";
export * from "./small.ts";
