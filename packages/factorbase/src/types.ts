import type { Assumption } from "@buchmann/field";

/** The names of the criteria for generation, from the oldest to the newest. */
export const CRITERIA = ["minkowski", "bach", "bdf", "steps"] as const;

/**
 * A theorem that says which prime ideals generate the class group: that of Minkowski, of Bach, of Belabas, Diaz y Diaz
 * and Friedman, or of Grenié and Molteni (step functions). All but the first assume GRH.
 */
export type Criterion = (typeof CRITERIA)[number];

/** A proof that the prime ideals of norm at most `bound` generate the class group. */
export interface GeneratingBound {
  readonly criterion: Criterion;
  readonly bound: number;
  readonly assumes: readonly Assumption[];
}
