import { Interval } from "@buchmann/arith";
import type { ExplicitFormula } from "../explicit-formula/explicit-formula.ts";

/** Heights are rounded to integers up to this, so that sums of up to 2¹³ of their products are exact. */
const HEIGHT = 2 ** 20;

/** Σ a[i]·b[m − i] over i < m. */
function convolution(a: readonly number[], b: readonly number[], m: number): number {
  let sum = 0;
  for (let i = 0; i < m; i++) sum += a[i] * b[m - i];
  return sum;
}

function autocorrelation(a: readonly number[], lag: number): number {
  let sum = 0;
  for (let i = lag; i < a.length; i++) sum += a[i] * a[i - lag];
  return sum;
}

/** Adds to a vector this multiple of its mirror image. */
function reflect(a: number[], multiple: number): void {
  for (let i = 0, j = a.length - 1; i <= j; i++, j--) {
    const left = a[i];
    const right = a[j];
    a[i] = left + multiple * right;
    a[j] = right + multiple * left;
  }
}

/**
 * The quadratic form of Grenié and Molteni, on step functions φ whose steps have width δ. The transform of φ(x)∗φ(−x)
 * is nowhere negative, so if the form is negative on m steps, the prime ideals of norm below e^(mδ) generate.
 *
 * On the heights of the steps its matrix is Toeplitz, with second differences of ℓ(kδ) as entries. Levinson's recursion
 * therefore adds one step at a time, in linear time, and yields the heights as soon as the form is no longer positive.
 */
export class StepForm {
  steps = 0;
  private readonly entries: Interval[] = [];
  private readonly midpoints: number[] = [];
  private value = Interval.of(0);
  private difference = Interval.of(0);
  /** The heights, the first being 1, that give the form its least value, and that value. */
  private readonly heights = [1];
  private least = 0;

  /**
   * Multiples of `width` must be exact in doubles. The search sees a form that is larger by the share `margin` of its
   * diagonal, which leaves the proof room for rounding.
   */
  constructor(
    private readonly formula: ExplicitFormula,
    private readonly width: number,
    private readonly margin: number,
  ) {}

  /** Adds a step, and tells whether the form now seems to take a negative value. No step may follow once it does. */
  addStep(): boolean {
    const { heights, midpoints } = this;
    const m = this.steps++;
    const value = this.formula.at(this.steps * this.width);
    const difference = value.minus(this.value);
    this.entries.push(m === 0 ? value.times(2) : difference.minus(this.difference));
    midpoints.push(this.entries[m].midpoint);
    this.value = value;
    this.difference = difference;
    if (m === 0) {
      this.least = midpoints[0] + this.margin * Math.abs(midpoints[0]);
    } else {
      const reflection = -convolution(heights, midpoints, m) / this.least;
      heights.push(0);
      reflect(heights, reflection);
      this.least *= 1 - reflection * reflection;
    }
    return this.least <= 0;
  }

  /** Proves, with intervals, that the form is negative on the rounded heights. */
  isNegative(): boolean {
    const scale = HEIGHT / Math.max(...this.heights.map(Math.abs));
    if (!(scale > 0)) return false;
    const heights = this.heights.map((height) => Math.round(height * scale));
    let total = Interval.of(0);
    for (let lag = 0; lag < this.steps; lag++) {
      const correlation = autocorrelation(heights, lag);
      total = total.plus(this.entries[lag].times(lag === 0 ? correlation : 2 * correlation));
    }
    return total.upper < 0;
  }
}
