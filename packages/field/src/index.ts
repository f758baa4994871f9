export * from "./logs/index.ts";
export * from "./text/index.ts";
export type * from "./types.ts";
