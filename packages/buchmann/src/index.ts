export { readGenerators } from "./ideals/read.ts";
export * from "./public.ts";
