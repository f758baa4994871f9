export * from "./determinant.ts";
export * from "./floats.ts";
export * from "./hermite.ts";
export * from "./integer.ts";
export * from "./lll.ts";
export * from "./small.ts";
