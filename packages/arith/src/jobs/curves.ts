import type { Job } from "@buchmann/runtime";
import { curveFactor } from "../factor/curve.ts";

export interface Curve {
  readonly bound: number;
  readonly sigma: number;
}

/** One elliptic curve an input, on the number given as context. */
export const job: Job<bigint, bigint, Curve, bigint | undefined> = {
  name: "arith/curves",
  setup: (n) => n,
  run: (n, { bound, sigma }) => curveFactor(n, bound, sigma),
};
