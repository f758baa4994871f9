import type { RunOptions } from "@buchmann/runtime";
import type { PowerProduct } from "../types.ts";

/** A nonzero fractional ideal, by generators written in the user's root: `"3, x + 1"` or `["3", "x + 1"]`. */
export type IdealGenerators = string | readonly string[];

/** A nonzero element of the field: text in the user's root, or a product of powers of such. */
export type FieldElement = string | PowerProduct;

export interface IdealClass {
  /** The ideal is equivalent to ∏ generators[i]^exponents[i], with 0 ≤ exponents[i] < invariants[i]. */
  readonly exponents: readonly bigint[];
  /** The order of the class. */
  readonly order: bigint;
  readonly principal: boolean;
  /** An element that generates the ideal, or null if there is none. A small one is expanded to a single pair. */
  generator(options?: RunOptions): Promise<PowerProduct | null>;
}

/** The unit is torsionGenerator^torsion · ∏ units[i]^exponents[i]. */
export interface UnitExponents {
  readonly exponents: readonly bigint[];
  /** At least 0, and below the number of roots of unity. */
  readonly torsion: number;
}

export interface AbelianGroup {
  readonly classNumber: bigint;
  /** Invariant factors, largest first, without ones. */
  readonly invariants: readonly bigint[];
}

export interface SUnits {
  /** The prime ideals of S, each once, by two elements. */
  readonly primes: readonly (readonly [string, string])[];
  /** One algebraic integer for each prime. With the fundamental units, a basis of the S-units modulo torsion. */
  readonly units: readonly PowerProduct[];
  /** valuations[i][j] is the exponent of primes[j] in units[i]: a lower triangular Hermite normal form. */
  readonly valuations: readonly (readonly bigint[])[];
  /** The class group modulo the classes of S. */
  readonly classGroup: AbelianGroup;
}
