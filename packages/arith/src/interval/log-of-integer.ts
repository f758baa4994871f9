import { bitLength } from "../integer/basics.ts";
import { LOG2 } from "./constants.ts";
import { Interval } from "./interval.ts";

/** Encloses log n for a positive integer of any size. */
export function logOfInteger(n: bigint | number): Interval {
  if (typeof n === "number" || Number(n) < 1e300) return Interval.of(n).log();
  const shift = bitLength(n) - 53;
  const head = Number(n >> BigInt(shift));
  return new Interval(head, head + 1).log().plus(LOG2.times(shift));
}
