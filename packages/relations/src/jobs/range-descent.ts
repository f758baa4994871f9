import type { PrimeIdeal } from "@buchmann/field";
import type { Job } from "@buchmann/runtime";
import { type PrimeRange, type RangeContext, RangeDescent } from "../classes/range-descent.ts";

export const job: Job<RangeContext, RangeDescent, PrimeRange, PrimeIdeal[]> = {
  name: "relations/range-descent",
  setup: (context) => new RangeDescent(context),
  run: (descent, range) => descent.run(range),
};
