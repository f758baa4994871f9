import type { Criterion } from "@buchmann/factorbase";
import type { ClassGroupOptions, Phase, Statistics } from "../types.ts";

export interface SweepOptions extends Omit<ClassGroupOptions, "factorBase" | "digits"> {
  /** The working bounds to try. By default they give from a quarter of the default size to eight times it. */
  readonly bounds?: readonly number[];
  /** Runs at each bound, with the seeds `seed`, `seed + 1`, …. The default is 3. */
  readonly repeats?: number;
  readonly criterion?: Criterion;
  /**
   * Seconds allowed for each run. Without it there is no limit at bounds that you give, and the bounds that the sweep
   * picks get 20 times what the default base needs, or 2 seconds if that is more.
   */
  readonly timeout?: number;
}

/** A working base: the `size` prime ideals of norm at most `bound`. */
export interface SweepPoint {
  readonly bound: number;
  readonly size: number;
}

interface Run extends SweepPoint {
  /** The size that `classGroup` starts with when left to itself. */
  readonly defaultSize: number;
  readonly seed: number;
}

interface FinishedRun extends Run, Omit<Statistics, "milliseconds"> {
  readonly status: "ok";
  readonly classNumber: bigint;
  /** Whether the base generates the class group. One that does not, or that stalls the search, grows to `finalSize`. */
  readonly generates: boolean;
  readonly finalSize: number;
  readonly milliseconds: Readonly<Record<Phase | "total", number>>;
}

interface StoppedRun extends Run {
  /** The time ran out, or the run reached another limit, which `reason` names. */
  readonly status: "timeout" | "limit";
  readonly reason: string;
  readonly milliseconds: { readonly total: number };
}

/** One computation of the class group at one working bound. */
export type SweepRow = FinishedRun | StoppedRun;
