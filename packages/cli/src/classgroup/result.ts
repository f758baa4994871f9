import type { ClassGroup, UnconditionalProof } from "buchmann";

/** The JSON of `classgroup`. It has no timing unless asked, so that it is the same in every run. */
export interface ClassGroupResult
  extends Pick<
    ClassGroup,
    | "classNumber"
    | "generators"
    | "regulator"
    | "rootsOfUnity"
    | "torsionGenerator"
    | "assumes"
    | "halting"
    | "factorBase"
  > {
  readonly degree: number;
  readonly signature: readonly [number, number];
  readonly discriminant: bigint;
  readonly classGroup: readonly bigint[];
  readonly narrowClassGroup?: readonly bigint[];
  readonly unconditional?: UnconditionalProof;
  readonly units?: ClassGroup["units"];
  readonly statistics?: ClassGroup["statistics"];
  readonly explanation?: readonly string[];
}
