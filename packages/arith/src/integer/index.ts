export * from "./basics.ts";
export * from "./modular.ts";
export * from "./roots.ts";
