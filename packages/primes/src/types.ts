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
}
