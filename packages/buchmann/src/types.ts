import type { Enclosure } from "@buchmann/arith";
import type { Criterion } from "@buchmann/factorbase";
import type { Assumption, NumberField } from "@buchmann/field";
import type { SearchParameters } from "@buchmann/relations";
import type { RunOptions } from "@buchmann/runtime";

export type Phase = "factorbase" | "generation" | "relations" | "algebra" | "units" | "oracle";

export interface Progress {
  /** A `Phase`, or the name of a later step such as "unconditional". */
  readonly phase: string;
  /** Work done and needed in this phase, such as relations. Both are 0 where the phase has no measure. */
  readonly found: number;
  readonly needed: number;
  /** The oracle's latest enclosure of ĥR̂/hR. */
  readonly index?: Enclosure;
}

/** Choices that change how long a computation takes, and never the group that it finds. */
export interface FactorBaseOptions {
  /** The working base holds the prime ideals up to this norm. */
  readonly bound?: number;
  /** The working base holds this many prime ideals, those of least norm. */
  readonly size?: number;
  /** The working base holds the prime ideals above these rational primes. */
  readonly primes?: readonly number[];
  /** How it is proved that the base generates. The default is the cheapest. */
  readonly criterion?: Criterion;
}

/** Saves the relations of a computation as it goes, and resumes from them. */
export interface CheckpointOptions {
  /** A text that `save` was given. One that is damaged, or for another polynomial, causes an `InputError`. */
  readonly resume?: string;
  /** Stores a text in place of the one before, all of whose relations it holds. Calls never overlap. */
  readonly save?: (text: string) => void | Promise<void>;
}

export interface ClassGroupOptions extends RunOptions {
  /** A safe integer; the default is 1. The same seed gives the same result for any number of workers. */
  readonly seed?: number;
  /** Correct significant digits of the regulator; the default is 20. */
  readonly digits?: number;
  /** The oracle's method; the default is "sharp". */
  readonly method?: "sharp" | "belabas-friedman" | "belabas-friedman-2";
  readonly factorBase?: FactorBaseOptions;
  readonly search?: SearchParameters;
  readonly checkpoint?: CheckpointOptions;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Statistics {
  readonly candidates: number;
  readonly relations: number;
  /** The relation matrix, and the dense core that sparse elimination left of it. */
  readonly matrix: { readonly rows: number; readonly columns: number };
  readonly core: { readonly rows: number; readonly columns: number };
  readonly milliseconds: Readonly<Record<Phase, number>>;
  /** ĥR̂/hR each time the oracle was asked. */
  readonly indices: readonly Enclosure[];
}

export interface FactorBaseReport {
  readonly criterion: Criterion;
  /** The prime ideals up to this norm generate, by the criterion; there are `generatingSize` of them. */
  readonly generatingBound: number;
  readonly generatingSize: number;
  /** The greatest norm in the working base as it ended, and its size. */
  readonly bound: number;
  readonly size: number;
  /** Its size at the start: it grows if it does not generate, or if the search stalls. */
  readonly initialSize: number;
  /** Whether the base as it was at the start generates the class group. */
  readonly initialGenerates: boolean;
}

/** A product of powers of field elements, each written in the user's root. */
export type PowerProduct = readonly (readonly [element: string, exponent: bigint])[];

export interface ClassGroup {
  readonly field: NumberField;
  readonly classNumber: bigint;
  /** Invariant factors, largest first, without ones. */
  readonly invariants: readonly bigint[];
  /** One ideal for each invariant, given by two elements. */
  readonly generators: readonly (readonly [string, string])[];
  readonly regulator: Enclosure;
  readonly rootsOfUnity: number;
  readonly torsionGenerator: string;
  /** Fundamental units. Small ones are expanded to a single pair. Written out when first read. */
  readonly units: readonly PowerProduct[];
  readonly assumes: readonly Assumption[];
  readonly halting: {
    readonly method: string;
    readonly cutoff: number;
    readonly logHR: Enclosure;
    readonly index: Enclosure;
  };
  readonly factorBase: FactorBaseReport;
  readonly statistics: Statistics;
  /** The fundamental units as single elements. Throws a `LimitError` past 10,000 digits a coefficient. */
  expandedUnits(options?: RunOptions): readonly string[];
  /** The least bound whose prime ideals really generate the class group; 1 if the group is trivial. */
  leastGeneratingBound(): number;
}
