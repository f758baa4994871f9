import type { Integral } from "@buchmann/field";

/** An algebraic integer with the rational primes that divide its norm. */
export interface SmoothElement {
  readonly coordinates: Integral;
  readonly primes: readonly number[];
}

/**
 * An exact equality of ideals, ∏ elements[i]^powers[i] = ∏ 𝔭(columns[j])^exponents[j], where 𝔭(c) is entry c of the
 * table of prime ideals. Columns are distinct and exponents nonzero. There are several elements where large primes
 * were cancelled.
 */
export interface Relation {
  readonly elements: readonly SmoothElement[];
  readonly powers: readonly number[];
  readonly columns: readonly number[];
  readonly exponents: readonly number[];
}

/** Told how many relations the call has found so far, and which. They are all among those that it returns. */
export type OnProgress = (count: number, found: Iterable<Relation>) => void;

export interface RelationRequest {
  /** The working base is the first `baseSize` entries of the table. It never shrinks from one request to the next. */
  readonly baseSize: number;
  /** Columns that lack a pivot: each should occur in a new relation. */
  readonly targets: readonly number[];
  /** Relations wanted in all, those for the targets included. */
  readonly count: number;
  /** The number of requests in a row that brought no progress. The search widens with it. */
  readonly stalls: number;
  readonly onProgress?: OnProgress;
}

/**
 * A way to find relations over a table of prime ideals, which ascends by norm and holds every prime ideal up to some
 * norm. What it returns depends on its seed and its requests, and never on the number of workers. Every call ends
 * after bounded effort, with fewer results if need be.
 */
export interface RelationSource {
  /** New relations on the working base alone. */
  collect(request: RelationRequest): Promise<Relation[]>;
  /**
   * For each given column, a relation with one element in which that column has exponent 1 and all other columns are
   * lower; undefined where none was found. By induction such columns lie in the group that the rest generate.
   */
  descend(columns: readonly number[], baseSize: number, onProgress?: OnProgress): Promise<(Relation | undefined)[]>;
  /** Elements examined so far. */
  readonly candidates: number;
  close(): void;
}

/** The search's own parameters. They change its speed, and never the group found. */
export interface SearchParameters {
  /** Where relations come from. "sieve" is for quadratic fields; the default picks by size. */
  readonly source?: "lattice" | "sieve";
  /** Short vectors examined in each ideal. */
  readonly candidatesPerIdeal?: number;
  /** Relations collected beyond the size of the base plus the unit rank, before the first linear algebra. */
  readonly surplus?: number;
  /** Whether to keep and pair relations with a large prime. */
  readonly largePrimes?: boolean;
}
