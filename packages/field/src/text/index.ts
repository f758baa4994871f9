export { formatPolynomial } from "./format.ts";
export { TEXT_LIMITS } from "./limits.ts";
export { quadraticPolynomial } from "./named-fields.ts";
export { parsePolynomial } from "./parse.ts";
export type { ParsedPolynomial } from "./types.ts";
