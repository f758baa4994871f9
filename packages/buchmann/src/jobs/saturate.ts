import type { Job } from "@buchmann/runtime";
import { type SaturationContext, Saturator } from "../unconditional/saturator.ts";

/** Gives those of the primes at which independence was not proved. */
export const job: Job<SaturationContext, Saturator, readonly number[], number[]> = {
  name: "buchmann/saturate",
  setup: (context) => new Saturator(context),
  run: (saturator, primes) => primes.filter((p) => !saturator.isIndependentAt(p)),
};
