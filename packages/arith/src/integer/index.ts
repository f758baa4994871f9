export * from "./basics.ts";
