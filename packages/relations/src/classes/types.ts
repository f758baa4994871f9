import type { Field, Ideal, Integral, PrimeIdeal } from "@buchmann/field";

/** The search for a member of an integral ideal whose cofactor is a product of the given prime ideals. */
export interface CofactorProblem {
  readonly K: Field;
  readonly ideal: Ideal;
  readonly idealNorm: bigint;
  /** An LLL-reduced basis of the ideal. */
  readonly basis: readonly Integral[];
  readonly primes: readonly PrimeIdeal[];
  /** The rational primes below them, ascending. */
  readonly rationalPrimes: readonly number[];
}

/** A member of the ideal, with the rational primes that may divide its cofactor's norm. Nothing about it is proved. */
export interface Proposal {
  readonly element: Integral;
  readonly primes: readonly number[];
}

/** Each step is a round of a few milliseconds. It ends when the effort has far passed what should be needed. */
export type Proposals = Generator<readonly Proposal[]>;
