import type { Enclosure, Interval } from "@buchmann/arith";
import type { Control, RunOptions } from "@buchmann/runtime";

/** The sharp method, and Theorems 1 and 2 of Belabas and Friedman. */
export type ProvedMethod = "sharp" | "belabas-friedman" | "belabas-friedman-2";

/** Bach's g_K and Schoof's A_K give estimates without a bound. */
export type Method = ProvedMethod | "bach" | "schoof";

/** What a result rests on besides proof. */
export type Assumption = "GRH" | "BPSW";

/** The primes below `done` have been summed, on the way to `cutoff`. */
export interface ResidueProgress {
  readonly done: number;
  readonly cutoff: number;
}

export interface ProgressOptions extends RunOptions {
  readonly onProgress?: (progress: ResidueProgress) => void;
}

export interface Residue {
  readonly method: Method;
  /** Only prime ideals of norm below this were used. */
  readonly cutoff: number;
  /** The method's value at the cutoff: f_K, g_K, A_K, or the midpoint for the sharp method. */
  readonly estimate: number;
  /** Encloses log κ, or log(ζ_K/ζ_k)(s) with `over` or `at`. Null for a method without a bound. */
  readonly logResidue: Enclosure | null;
  /** Encloses log hR. Null unless `logResidue` encloses log κ. */
  readonly logHR: Enclosure | null;
  /** The σ and the shift a that were used, where the method has them. */
  readonly sigma?: number;
  readonly shift?: number;
  readonly assumes: readonly Assumption[];
}

/** One call's control and listener. */
export interface Run {
  readonly control: Control;
  readonly onProgress?: ((progress: ResidueProgress) => void) | undefined;
}

/** A proved method's answer at one cutoff. */
export interface Evaluation {
  readonly estimate: number;
  readonly enclosure: Interval;
  readonly sigma?: number;
  readonly shift?: number;
}

/** A proved method bound to a field. It keeps its sums, so a higher cutoff costs only the new primes. */
export interface Estimator {
  /** The least integer cutoff. */
  readonly least: number;
  /** The error falls about as X^−decay/log X. */
  readonly decay: number;
  evaluate(cutoff: number, run: Run): Promise<Evaluation>;
  /** The error bound, if it is known without any prime. */
  readonly radius?: ((cutoff: number) => number) | undefined;
}
