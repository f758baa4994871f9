import { Interval, LOG2 } from "@buchmann/arith";
import { type FieldDescription, primeLimit } from "@buchmann/primes";
import { type Control, ensure, InputError, LimitError } from "@buchmann/runtime";
import { assumptions, logHROverResidue } from "../field/invariants.ts";
import { rationals } from "../field/rationals.ts";
import { estimatorFor, provedMethod } from "../methods/index.ts";
import { contradiction } from "../methods/sharp.ts";
import { reachError } from "../reach-error.ts";
import type { Assumption, Estimator, Evaluation, ProvedMethod, Run } from "../types.ts";
import { distanceToWhole, holdsWholeNumber, NoMultipleError } from "./whole-multiples.ts";

export interface Decision {
  /** Whether ĥR̂ < 2hR is proved. If not, ĥR̂ > hR is. */
  readonly halt: boolean;
  readonly cutoff: number;
  readonly method: ProvedMethod;
  readonly logIndex: Interval;
  readonly logHR: Interval;
  readonly assumes: Assumption[];
}

const FIRST_CUTOFF = 16;
/** An enclosure of log hR that is wider than this halts nothing near its midpoint. */
const ROUGH_WIDTH = 2 * Math.LN2;
/** A verdict is open only while the two widths add up to log 2. Once ours is below this, the caller's is to blame. */
const NARROW_WIDTH = 0.15;
/** How far a product may lie from a multiple of our midpoint before it is examined, and the cutoff at which that ends. */
const TOLERATED_DISTANCE = 0.05;
const EXAMINED_BELOW = 1 << 20;
const LOG_THREE_HALVES = 0.4055;

/** Decides whether a multiple of hR is hR itself, from as few primes as that takes. */
export class Oracle {
  readonly method: ProvedMethod;
  private readonly estimator: Estimator;
  private readonly offset: Interval;
  private readonly assumes: Assumption[];
  private cutoff = 0;
  /** The intersection of all enclosures so far. */
  private logHR: Interval;

  constructor(
    private readonly field: FieldDescription,
    method: string | undefined,
    private readonly control: Control,
  ) {
    this.method = provedMethod(method);
    this.estimator = estimatorFor(this.method, { field, subfield: rationals(), at: 1 });
    this.offset = logHROverResidue(field);
    this.assumes = assumptions(field.degree > 1, field);
    this.logHR = field.degree === 1 ? Interval.of(0) : new Interval(-Infinity, Infinity);
  }

  /** An enclosure of log hR, of width at most 2 log 2. */
  async estimate(): Promise<Interval> {
    while (this.logHR.width > ROUGH_WIDTH) await this.narrow(ROUGH_WIDTH, { control: this.control });
    return this.logHR;
  }

  /** Takes primes until log hR is known to within this error. */
  async reach(error: number, run: Run): Promise<void> {
    if (this.logHR.width <= 2 * error) return;
    const evaluation = await reachError(this.estimator, error, primeLimit(this.field.degree), run);
    this.learn(evaluation.cutoff, evaluation);
  }

  /** The verdict on a product that is proved to be a multiple of hR: if it is none, the fault is ours. */
  async decide(logProduct: Interval): Promise<Decision> {
    try {
      return await this.judge(logProduct, { control: this.control }, false);
    } catch (error) {
      ensure(!(error instanceof NoMultipleError), "the product of class number and regulator is a multiple of hR");
      throw error;
    }
  }

  /** The verdict on any product. A `wary` oracle spends more primes on one that does not look like a multiple. */
  async judge(logProduct: Interval, run: Run, wary: boolean): Promise<Decision> {
    run.control.check();
    if (this.logHR.width === Infinity) await this.narrow(Infinity, run);
    for (;;) {
      const { logHR, cutoff, method, assumes } = this;
      const logIndex = logProduct.minus(logHR);
      if (!holdsWholeNumber(logIndex)) throw new NoMultipleError(logIndex);
      const halt = logIndex.upper < LOG2.lower;
      const likely = logProduct.minus(logHR.midpoint);
      if (halt || logIndex.lower > 0) {
        const distance = wary && cutoff < EXAMINED_BELOW ? distanceToWhole(likely) : 0;
        const doubtful = distance > Math.max(TOLERATED_DISTANCE, logHR.width / 6);
        // The likeliest slips are a factor 2 lost or misplaced, so the index must also be seen to pass 1/2 or 3/2.
        const mayBeHalved = wary && logIndex.lower <= (halt ? -LOG2.lower : LOG_THREE_HALVES);
        if (!doubtful && !(mayBeHalved && logHR.width >= NARROW_WIDTH))
          return { halt, cutoff, method, logIndex, logHR, assumes };
        await this.narrow(logHR.width / 1.2, run);
      } else if (logHR.width < NARROW_WIDTH) {
        throw new InputError("the regulator is not known closely enough to tell hR from 2hR: give more digits");
      } else {
        await this.narrow(Math.max(NARROW_WIDTH, 2 * (Math.LN2 - likely.upper), 2 * likely.lower), run);
      }
    }
  }

  /** Raises the cutoff towards the one that gives this width, and rather too little than too much. */
  private async narrow(width: number, run: Run): Promise<void> {
    const limit = primeLimit(this.field.degree);
    if (this.cutoff >= limit) throw new LimitError(`the verdict is still open at the largest cutoff, ${limit}`);
    const ratio = this.logHR.width / width;
    const growth = Math.min(4, Math.max(1.06, ratio * Math.sqrt(Math.sqrt(ratio))));
    const cutoff = this.cutoff === 0 ? FIRST_CUTOFF : Math.min(limit, Math.ceil(this.cutoff * growth));
    this.learn(cutoff, await this.estimator.evaluate(cutoff, run));
  }

  private learn(cutoff: number, { enclosure }: Evaluation): void {
    const { lower, upper } = enclosure.plus(this.offset);
    if (lower > this.logHR.upper || upper < this.logHR.lower) throw contradiction();
    this.logHR = new Interval(Math.max(lower, this.logHR.lower), Math.min(upper, this.logHR.upper));
    this.cutoff = Math.max(cutoff, this.cutoff);
  }
}
