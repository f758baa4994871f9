import { type Enclosure, Interval, logOfInteger, toEnclosure } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import { Control, InputError } from "@buchmann/runtime";
import { encloseExponential, logOfDecimal, parseDecimal } from "../decimal.ts";
import { checkField } from "../field/check.ts";
import { checkPositiveError } from "../ranges.ts";
import type { Assumption, ProgressOptions, ProvedMethod } from "../types.ts";
import { Oracle } from "./oracle.ts";

export interface OracleOptions extends ProgressOptions {
  /** The default is `"sharp"`. */
  readonly method?: ProvedMethod;
  /** Know log hR to within this before any verdict. A product that misses every multiple by twice as much is refused. */
  readonly error?: number;
}

/** A tentative class number ĥ and regulator R̂, whose product is a whole multiple of hR. */
export interface Candidate {
  readonly classNumber: bigint;
  /**
   * An enclosure, or a decimal string such as `"5.0751"` or `"1.2e4000"`. A string stands for every number within one
   * unit of its last digit, so it may be rounded or truncated. For unit rank 0 it is exact, and the default is 1.
   */
  readonly regulator?: Enclosure | string;
}

export interface Verdict {
  /** True proves ĥR̂ < 2hR, so that ĥ = h and R̂ = R. False proves ĥR̂ > hR. */
  readonly halt: boolean;
  /** Only prime ideals of norm below this have been used so far. */
  readonly cutoff: number;
  /** Encloses ĥR̂/hR. */
  readonly index: Enclosure;
  readonly logHR: Enclosure;
  readonly method: ProvedMethod;
  readonly assumes: readonly Assumption[];
}

export interface HaltingOracle {
  /** Rejects with an `InputError` if the product is provably no whole multiple of hR, or is too vague for a verdict. */
  check(candidate: Candidate): Promise<Verdict>;
}

function logOfPositive(text: unknown, name: string, slack: 0 | 1): Interval {
  const decimal = parseDecimal(text, name);
  if (decimal.negative || decimal.digits === "") throw new InputError(`${name} must be positive`);
  return logOfDecimal(decimal, slack);
}

function logOfRegulator(regulator: Candidate["regulator"], unitRank: number): Interval {
  if (regulator === undefined) {
    if (unitRank > 0) throw new InputError(`a regulator is needed, as the unit rank is ${unitRank}`);
    return Interval.of(0);
  }
  if (typeof regulator !== "object" || regulator === null) {
    const log = logOfPositive(regulator, "the regulator", unitRank === 0 ? 0 : 1);
    if (log.lower > -Infinity) return log;
    throw new InputError(`the regulator needs more digits: within one unit of its last digit, ${regulator} could be 0`);
  }
  const { lower } = logOfPositive(regulator.lower, "the regulator's lower end", 0);
  const { upper } = logOfPositive(regulator.upper, "the regulator's upper end", 0);
  if (lower > upper) throw new InputError("the regulator's lower end is above its upper end");
  return new Interval(lower, upper);
}

/**
 * The halting test of an index-calculus computation, proved under GRH. The oracle keeps its primes between checks, and
 * takes more only while a verdict is open or the product looks like no multiple of hR. `timeout` is for each check.
 *
 * @example
 * const oracle = haltingOracle(await numberField("x^2 - 79"));
 * const { halt } = await oracle.check({ classNumber: 3n, regulator: "5.0751" }); // true
 */
export function haltingOracle(field: FieldDescription, options: OracleOptions = {}): HaltingOracle {
  checkField(field);
  const { error } = options;
  if (error !== undefined) checkPositiveError(error);
  const oracle = new Oracle(field, options.method, new Control(options));
  const unitRank = field.signature[0] + field.signature[1] - 1;
  // One check at a time, so that no prime is asked for twice and each cutoff depends only on the checks before it.
  let previous: Promise<unknown> = Promise.resolve();

  return {
    async check(candidate) {
      const classNumber = candidate?.classNumber;
      if (typeof classNumber !== "bigint" || classNumber < 1n) {
        throw new InputError("the class number must be a positive integer, given as a bigint");
      }
      const logProduct = logOfInteger(classNumber).plus(logOfRegulator(candidate.regulator, unitRank));
      const run = { control: new Control(options), onProgress: options.onProgress };
      const decision = previous.then(async () => {
        if (error !== undefined) await oracle.reach(error, run);
        return oracle.judge(logProduct, run, true);
      });
      previous = decision.catch(() => undefined);
      const { halt, cutoff, logIndex, logHR, method, assumes } = await decision;
      const index = encloseExponential(logIndex);
      return { halt, cutoff, index, logHR: toEnclosure(logHR), method, assumes: [...assumes] };
    },
  };
}
