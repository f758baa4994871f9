export { buildField } from "./build/build-field.ts";
export { describeField } from "./describe.ts";
export { fraction, fromInteger, invert, multiplicationMatrix, multiply, norm, power } from "./element/arithmetic.ts";
export { toDoubles, toIntegers } from "./element/doubles.ts";
export { formatElement, parseElement } from "./element/text.ts";
export { approximateEmbeddings, embeddings } from "./embeddings/index.ts";
export { invertIdeal, multiplyIdeals } from "./ideal/arithmetic.ts";
export { equalIdeals, idealNorm, idealOf, idealOfPrime, idealValuation, unitIdeal } from "./ideal/ideal.ts";
export { idealProduct } from "./ideal/product.ts";
export { reducedIdealBasis, reduceIdeal } from "./ideal/reduce.ts";
export { twoElements } from "./ideal/two-elements.ts";
export * from "./logs/index.ts";
export {
  fieldOf,
  type NumberField,
  type NumberFieldOptions,
  numberField,
  type PrimeFactor,
  wrapField,
} from "./number-field.ts";
export { Factorizer, hasNormOf } from "./prime/factorizer.ts";
export { primeGenerator } from "./prime/generator.ts";
export { primeOfRoot } from "./prime/kummer.ts";
export { PRIME_IDEAL_LIMIT, primeIdealsUpTo, primesAbove } from "./prime/primes-above.ts";
export { contains, valuation } from "./prime/valuation.ts";
export * from "./text/index.ts";
export type * from "./types.ts";
