export * from "./basics.ts";
export * from "./modular.ts";
export * from "./multiplicity.ts";
export * from "./next-prime.ts";
export * from "./roots.ts";
export * from "./unit.ts";
