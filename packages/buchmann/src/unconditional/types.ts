import type { RunOptions } from "@buchmann/runtime";
import type { ClassGroup, Progress } from "../types.ts";

export interface UnconditionalOptions extends RunOptions {
  /** The phases are "saturation" and "minkowski". Each counts up to the bound on its primes. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The figures of a proof without GRH. */
export interface UnconditionalProof {
  /** Every prime ideal up to this norm lies in the group that the factor base generates. */
  readonly minkowskiBound: number;
  /** A proved lower bound on the regulator, found without trusting the units to be fundamental. */
  readonly regulatorBound: number;
  /** The units' index is at most this, and they are saturated at every prime up to it. */
  readonly indexBound: number;
  /** The primes that divide the class number, at which the relations are saturated. */
  readonly classPrimes: readonly number[];
}

export interface UnconditionalGroup extends ClassGroup {
  readonly unconditional: UnconditionalProof;
}
