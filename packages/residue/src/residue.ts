import { Interval, toEnclosure } from "@buchmann/arith";
import { type FieldDescription, primeLimit } from "@buchmann/primes";
import { Control, InputError } from "@buchmann/runtime";
import { checkField } from "./field/check.ts";
import { assumptions, logHROverResidue } from "./field/invariants.ts";
import { rationals } from "./field/rationals.ts";
import { checkSubfield } from "./field/subfield.ts";
import type { Problem } from "./methods/belabas-friedman.ts";
import { bach, schoof } from "./methods/euler-products.ts";
import { estimatorFor, METHODS } from "./methods/index.ts";
import { checkPositiveError, checkRange, checkSigma, DEFAULT_ERROR } from "./ranges.ts";
import { reachError } from "./reach-error.ts";
import type { Evaluation, Method, ProgressOptions, ProvedMethod, Residue, Run } from "./types.ts";

export interface ResidueOptions extends ProgressOptions {
  /** The default is `"sharp"`. */
  readonly method?: Method;
  /** The half-width wanted; the default is ½ log 2. */
  readonly error?: number;
  /** In place of `error`: use the prime ideals of norm below this. `"bach"` and `"schoof"` need it. */
  readonly cutoff?: number;
  /** A subfield k, to get log(ζ_K/ζ_k) in place of log(ζ_K/ζ). */
  readonly over?: FieldDescription;
  /** The real point ½ < s ≤ 30 at which the quotient is evaluated; the default is 1. */
  readonly at?: number;
  /** σ > 1 for `"belabas-friedman-2"`. The default is chosen for the field and the cutoff; 1.5 gives the Corollary. */
  readonly sigma?: number;
  /** The paper's a, for its two methods. The default is log 9; `"best"` minimises Theorem 1's bound at the cutoff. */
  readonly shift?: number | "best";
}

/** X^s must stay within the range of a double. */
const LARGEST_POINT = 30;

function checkOptions({ method = "sharp", error, cutoff, at = 1, sigma, shift }: ResidueOptions): void {
  if (!METHODS.includes(method)) {
    throw new InputError(`the method ${JSON.stringify(method)} is unknown: use one of ${METHODS.join(", ")}`);
  }
  if (error !== undefined && cutoff !== undefined) throw new InputError("give an error or a cutoff, not both");
  if (!(at > 0.5)) throw new InputError(`the point s must be above 1/2 and at most ${LARGEST_POINT}, not ${at}`);
  checkRange("the point s", at, 0.5, LARGEST_POINT);
  if (sigma !== undefined && method !== "belabas-friedman-2") {
    throw new InputError("sigma belongs to the method belabas-friedman-2");
  }
  if (sigma !== undefined) checkSigma(sigma);
  if (shift !== undefined && !method.startsWith("belabas-friedman")) {
    throw new InputError("a shift belongs to the methods belabas-friedman and belabas-friedman-2");
  }
  if (shift !== undefined && shift !== "best") checkRange('a shift other than "best"', shift, 0.001, 15);
}

async function estimateOnly(method: "bach" | "schoof", problem: Problem, cutoff: number | undefined, run: Run) {
  const { field, subfield, at } = problem;
  if (cutoff === undefined) throw new InputError(`the method ${method} proves no bound, so it needs a cutoff`);
  if (at !== 1) throw new InputError(`the method ${method} works at s = 1 only`);
  checkRange(`the cutoff for ${method}`, cutoff, method === "bach" ? 4 : 2, primeLimit(field.degree));
  if (method === "bach" && cutoff % 2 !== 0) throw new InputError(`the cutoff for bach must be even, not ${cutoff}`);
  const estimate = await (method === "bach" ? bach : schoof)(field, subfield, cutoff, run);
  return { method, cutoff, estimate, logResidue: null, logHR: null, assumes: [] };
}

/** `trivial` says that the two fields are one, so that the quotient is 1. */
async function enclose(
  method: ProvedMethod,
  problem: Problem,
  trivial: boolean,
  options: ResidueOptions,
  run: Run,
): Promise<Residue> {
  const { field, subfield, at } = problem;
  const { cutoff, error = DEFAULT_ERROR } = options;
  const limit = primeLimit(field.degree);
  const estimator = estimatorFor(method, problem);
  if (cutoff === undefined) checkPositiveError(error);
  else checkRange(`the cutoff for ${method}`, cutoff, estimator.least, limit);

  // The sharp interval means something for ℚ too, and is given when its cutoff is asked for.
  const exact = trivial && !(method === "sharp" && at === 1 && field.degree === 1 && cutoff !== undefined);
  let result: Evaluation & { readonly cutoff: number };
  if (exact) result = { estimate: 0, enclosure: Interval.of(0), cutoff: cutoff ?? estimator.least };
  else if (cutoff === undefined) result = await reachError(estimator, error, limit, run);
  else result = { ...(await estimator.evaluate(cutoff, run)), cutoff };

  const { estimate, enclosure, sigma, shift } = result;
  return {
    method,
    cutoff: result.cutoff,
    estimate,
    logResidue: toEnclosure(enclosure),
    logHR: at === 1 && subfield.degree === 1 ? toEnclosure(enclosure.plus(logHROverResidue(field))) : null,
    ...(sigma === undefined ? {} : { sigma }),
    ...(shift === undefined ? {} : { shift }),
    assumes: assumptions(!exact, field, subfield),
  };
}

/**
 * The logarithm of the residue κ of ζ_K at 1, and with it log hR, enclosed under GRH with all rounding errors.
 *
 * @example
 * const { logResidue, cutoff } = await residue(await numberField("x^3 - 11"), { error: 0.001 });
 */
export async function residue(field: FieldDescription, options: ResidueOptions = {}): Promise<Residue> {
  const { method = "sharp", over: subfield = rationals(), at = 1, sigma, shift } = options;
  const run = { control: new Control(options), onProgress: options.onProgress };
  run.control.check();
  checkOptions(options);
  checkField(field);
  checkField(subfield);
  const embeds = await checkSubfield(field, subfield, run.control);
  const problem = { field, subfield, at, sigma, shift };
  if (method === "bach" || method === "schoof") return estimateOnly(method, problem, options.cutoff, run);
  return enclose(method, problem, embeds && subfield.degree === field.degree, options, run);
}
