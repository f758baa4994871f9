/** An algebraic integer, by its coordinates on the field's integral basis. */
export type Integral = readonly bigint[];

/** Any element of the field. The denominator is positive. */
export interface Element {
  readonly numerator: Integral;
  readonly denominator: bigint;
}

/** A product of powers of nonzero algebraic integers, which is kept unexpanded. */
export type Product = readonly (readonly [base: Integral, exponent: bigint])[];

/** What a result rests on besides proof. */
export type Assumption = "GRH" | "BPSW";

/** A number field with its maximal order. Plain data, so that it can be sent to a worker. */
export interface Field {
  /** The user's polynomial as it was understood, in text that gp reads. */
  readonly polynomial: string;
  readonly variable: string;
  readonly degree: number;
  readonly signature: readonly [real: number, complex: number];
  readonly discriminant: bigint;
  /** The primes that divide `discriminant`, ascending. Those that divide only `index` may never have been found. */
  readonly badPrimes: readonly bigint[];
  readonly assumes: readonly Assumption[];
  /** The minimal polynomial of the algebraic integer θ = scale·x, constant term first. x is the user's root. */
  readonly monic: readonly bigint[];
  readonly scale: bigint;
  /** [O : ℤ[θ]]. */
  readonly index: bigint;
  /** The integral basis, LLL-reduced under T₂, with ω₀ = 1: ωᵢ = Σⱼ basis[i][j]·θʲ / basisDenominator. */
  readonly basis: readonly (readonly bigint[])[];
  readonly basisDenominator: bigint;
  /** θʲ for j < degree. */
  readonly powers: readonly Integral[];
  /** table[i][j] = ωᵢωⱼ. */
  readonly table: readonly (readonly Integral[])[];
  /** The number of roots of unity, and one of that order. */
  readonly rootsOfUnity: number;
  readonly torsionGenerator: Integral;
}

/** A nonzero prime ideal above a rational prime below 2²⁶, with residue arithmetic exact in doubles. Plain data. */
export interface PrimeIdeal {
  readonly p: number;
  readonly e: number;
  readonly f: number;
  /** pᶠ, rounded if it passes 2⁵³. */
  readonly norm: number;
  /**
   * An 𝔽ₚ-linear map of O onto 𝔽ₚᶠ whose kernel is the ideal: f rows of `degree` entries in [0, p), row after row, in
   * reduced echelon form. For f = 1 that makes it the ring homomorphism to 𝔽ₚ.
   */
  readonly residues: readonly number[];
}

/** A nonzero fractional ideal: a lower triangular Hermite normal form on the integral basis, in lowest terms. */
export interface Ideal {
  readonly rows: readonly Integral[];
  readonly denominator: bigint;
}
