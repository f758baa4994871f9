import type { Control, RunOptions } from "@buchmann/runtime";

/** The residue degrees of the prime ideals above the prime p, one entry for each ideal. */
export type Splitting = (p: number) => readonly number[] | Promise<readonly number[]>;

/** All that the zeta function needs to know of a number field. */
export interface FieldDescription {
  readonly degree: number;
  readonly signature: readonly [real: number, complex: number];
  readonly discriminant: bigint;
  /** The number of roots of unity. */
  readonly rootsOfUnity: number;
  readonly splitting: Splitting;
  /** What the description itself rests on. Results pass it on. */
  readonly assumes?: readonly ("GRH" | "BPSW")[];
  /** Decides whether another field embeds in this one, or gives undefined if it cannot tell. */
  readonly hasSubfield?: (other: FieldDescription, options?: RunOptions) => Promise<boolean | undefined>;
}

/** The primes of a range that ends just below `to`, and for each the number of prime ideals whose norm it is. */
export interface PrimeBlock {
  readonly to: number;
  readonly primes: Uint32Array;
  readonly counts: Int16Array;
}

/** Splitting data in bulk. */
export interface Source {
  /** The primes p with from ≤ p < to, in order, in blocks that depend on nothing but the field and the range. */
  blocks(from: number, to: number, control: Control): Iterable<PrimeBlock> | AsyncIterable<PrimeBlock>;
  /** The residue degrees above each of these primes. */
  types(primes: Uint32Array, control: Control): Promise<(readonly number[])[]>;
}
