/** Choices that change only the sieve's speed. */
export interface SieveTuning {
  /** Values of each polynomial: a power of 2 from 2¹⁰ to 2¹⁷. */
  readonly length: number;
  /** The first primes, a multiple of 4 in number, are tried only on the values that the others select. */
  readonly unsieved: number;
  /** The bits that those primes are expected to supply. */
  readonly unsievedBits: number;
  /** The preferred size of the primes of a leading coefficient. */
  readonly factorSize: number;
  /** The bound on a large prime, below 2³¹, and on a product of two, below 2⁴⁸. 1 allows none. */
  readonly largeBound: number;
  readonly pairBound: number;
}

/** The search for integers u at which F(u) = u² + trace·u + norm is smooth. */
export interface SieveProblem {
  readonly trace: bigint;
  readonly norm: bigint;
  /** The base, ascending: all odd primes, up to some bound below 2²⁶, at which F has a root. 2 is always allowed. */
  readonly primes: readonly number[];
  /** A root of F modulo each. */
  readonly roots: readonly number[];
  readonly tuning: SieveTuning;
  readonly seed: number;
}

/** The polynomials F(ax + h)/a of one random a. */
export interface Family {
  /** Names the random choices. */
  readonly serial: number;
  /** The position in the base of a prime that must divide a. */
  readonly forced?: number;
  /** Use only this many primes of the base, besides the forced one. */
  readonly active?: number;
  /** Stop at this many values without a large prime. */
  readonly quota: number;
  /** From 0 up: how far to stray from the fastest choices, to reach values that they miss. */
  readonly breadth: number;
}

/** A value that the sieve takes to be smooth. Nothing about it is proved. */
export interface Hit {
  readonly u: bigint;
  /** The primes of the base that divide F(u), 2 included, each once. */
  readonly primes: readonly number[];
  /** Up to two more, which divide it once. */
  readonly large: readonly number[];
}

export interface Harvest {
  readonly hits: Hit[];
  /** The number of values sieved. */
  readonly sieved: number;
}
