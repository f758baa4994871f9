export { prefersSieve, sieveBaseSize } from "./parameters.ts";
export { quadraticSieve } from "./source.ts";
