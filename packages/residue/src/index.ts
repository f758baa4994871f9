export { METHODS, PROVED_METHODS, provedMethod } from "./methods/index.ts";
export { type Decision, Oracle } from "./oracle/oracle.ts";
export * from "./public.ts";
