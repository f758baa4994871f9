export * from "./determinant.ts";
