import { ensure } from "@buchmann/runtime";
import type { Interval } from "./interval.ts";
import { roundDown, roundUp } from "./rounding.ts";

/** A real number known to lie between two decimal numbers. */
export interface Enclosure {
  readonly lower: string;
  readonly upper: string;
}

/** A double's shortest decimal form rounds back to it, so one step outward makes that form a bound. */
export function toEnclosure({ lower, upper }: Interval): Enclosure {
  ensure(Number.isFinite(lower) && Number.isFinite(upper), "a printed interval is bounded");
  return {
    lower: String(Number.isSafeInteger(lower) ? lower : roundDown(lower)),
    upper: String(Number.isSafeInteger(upper) ? upper : roundUp(upper)),
  };
}
