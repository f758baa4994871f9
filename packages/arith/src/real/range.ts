import { bitLength, floorDivide } from "../integer/index.ts";
import { type Enclosure, Interval, LOG2, logOfInteger } from "../interval/index.ts";

/** The real numbers from lower/2^point to upper/2^point. */
export interface Range {
  readonly lower: bigint;
  readonly upper: bigint;
  readonly point: number;
}

/** The number of leading bits on which the ends of a range of positive numbers agree; at most 0 if it reaches 0. */
export const rangeAccuracy = ({ lower, upper }: Range): number =>
  lower <= 0n ? 0 : upper === lower ? Infinity : bitLength(lower) - bitLength(upper - lower) - 1;

/** The logarithms of a range of positive numbers. */
export const logOfRange = ({ lower, upper, point }: Range): Interval =>
  new Interval(logOfInteger(lower).lower, logOfInteger(upper).upper).minus(LOG2.times(point));

/** A range of positive numbers in decimal, rounded outward to at least this many significant digits. */
export function formatRange({ lower, upper, point }: Range, digits: number): Enclosure {
  const magnitude = Math.floor((bitLength(lower) - 1 - point) * Math.LOG10E * Math.LN2) + 1;
  const places = Math.max(1, digits - magnitude);
  const [scale, one] = [10n ** BigInt(places), 1n << BigInt(point)];
  const decimal = (scaled: bigint): string => {
    const text = scaled.toString().padStart(places + 1, "0");
    return `${text.slice(0, -places)}.${text.slice(-places)}`;
  };
  return { lower: decimal(floorDivide(lower * scale, one)), upper: decimal(-floorDivide(-upper * scale, one)) };
}
