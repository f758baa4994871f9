export * from "./format.ts";
export { checkBasis } from "./links/basis.ts";
export { checkElements, type FactoredElement } from "./links/elements.ts";
export { classOfWord } from "./links/generators.ts";
export { checkPrimes, exceptionalProduct, isSamePrime } from "./links/primes.ts";
export { type CheckedRelation, readRelation } from "./links/relations.ts";
export * from "./read.ts";
export { type Established, establish, verifyCertificate } from "./verify.ts";
