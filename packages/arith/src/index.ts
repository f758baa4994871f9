export * from "./cokernel/index.ts";
export * from "./factor/index.ts";
export * from "./integer/index.ts";
export * from "./interval/index.ts";
export * from "./matrix/index.ts";
export * from "./polynomial/index.ts";
export * from "./real/index.ts";
export * from "./sieve/index.ts";
