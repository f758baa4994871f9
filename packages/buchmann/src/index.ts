export { readIdeal } from "./ideals/read.ts";
export * from "./public.ts";
