import { ensure } from "@buchmann/runtime";
import { ELEMENTARY_ERROR, exponential, logarithm } from "./elementary.ts";
import { roundDown, roundUp } from "./rounding.ts";

/** A number stands for exactly that double: write 2.324 as `Interval.near(2.324)`. */
type Operand = Interval | number;

const lowerOf = (x: Operand) => (typeof x === "number" ? x : x.lower);
const upperOf = (x: Operand) => (typeof x === "number" ? x : x.upper);
const below = (x: number) => roundDown(x === Infinity ? x : x - Math.abs(x) * 2 * ELEMENTARY_ERROR);
const above = (x: number) => roundUp(x === -Infinity ? x : x + Math.abs(x) * 2 * ELEMENTARY_ERROR);

/** The hull of four rounded endpoint products or quotients. 0·∞ and ∞/∞ give NaN, and the whole line. */
function hull(a: number, b: number, c: number, d: number): Interval {
  const lower = Math.min(a, b, c, d);
  if (Number.isNaN(lower)) return new Interval(-Infinity, Infinity);
  return new Interval(roundDown(lower), roundUp(Math.max(a, b, c, d)));
}

/** A closed interval with double endpoints, possibly infinite. Every operation rounds outward. */
export class Interval {
  declare readonly lower: number;
  declare readonly upper: number;

  constructor(lower: number, upper: number) {
    ensure(lower <= upper, "an interval's ends are numbers in order");
    this.lower = lower;
    this.upper = upper;
  }

  /** Encloses exactly this double or integer. */
  static of(value: number | bigint): Interval {
    const x = Number(value);
    return typeof value === "number" || Number.isSafeInteger(x) ? new Interval(x, x) : Interval.near(x);
  }

  /** Encloses every real number that rounds to this double, such as the decimal literal it was written as. */
  static near(x: number): Interval {
    return new Interval(roundDown(x), roundUp(x));
  }

  /** Encloses [center − radius, center + radius]. */
  static ball(center: number, radius: number): Interval {
    return new Interval(roundDown(center - radius), roundUp(center + radius));
  }

  /** Approximate: a guide, never a bound. */
  get midpoint(): number {
    return this.lower / 2 + this.upper / 2;
  }

  /** At least upper − lower. */
  get width(): number {
    return roundUp(this.upper - this.lower);
  }

  contains(x: number): boolean {
    return this.lower <= x && x <= this.upper;
  }

  negate(): Interval {
    return new Interval(-this.upper, -this.lower);
  }

  plus(other: Operand): Interval {
    return new Interval(roundDown(this.lower + lowerOf(other)), roundUp(this.upper + upperOf(other)));
  }

  minus(other: Operand): Interval {
    return new Interval(roundDown(this.lower - upperOf(other)), roundUp(this.upper - lowerOf(other)));
  }

  times(other: Operand): Interval {
    const a = lowerOf(other);
    const b = upperOf(other);
    return hull(this.lower * a, this.lower * b, this.upper * a, this.upper * b);
  }

  /** The whole line if the divisor contains 0. */
  over(other: Operand): Interval {
    const a = lowerOf(other);
    const b = upperOf(other);
    if (a <= 0 && b >= 0) return new Interval(-Infinity, Infinity);
    return hull(this.lower / a, this.lower / b, this.upper / a, this.upper / b);
  }

  /** Of the part that is not negative. */
  sqrt(): Interval {
    return new Interval(Math.max(0, roundDown(Math.sqrt(Math.max(0, this.lower)))), roundUp(Math.sqrt(this.upper)));
  }

  /** Of the part that is positive: the lower end is −∞ if the interval reaches 0. */
  log(): Interval {
    const lower = logarithm(Math.max(0, this.lower));
    return new Interval(
      below(lower),
      above(this.lower === this.upper && this.lower > 0 ? lower : logarithm(this.upper)),
    );
  }

  exp(): Interval {
    return new Interval(
      this.lower < -708 ? 0 : below(exponential(Math.min(this.lower, 708))),
      this.upper > 708 ? Infinity : above(exponential(Math.max(this.upper, -708))),
    );
  }
}
