// Two quantities of the paper that are of use by themselves.
import { type Enclosure, Interval, toEnclosure } from "@buchmann/arith";
import { type FieldDescription, primeLimit } from "@buchmann/primes";
import { Control } from "@buchmann/runtime";
import { checkField } from "./field/check.ts";
import { assumptions } from "./field/invariants.ts";
import { rationals } from "./field/rationals.ts";
import { weightedSums } from "./methods/belabas-friedman.ts";
import { starkZeroSum } from "./methods/zero-sums.ts";
import { checkRange, checkSigma } from "./ranges.ts";
import type { Assumption, ProgressOptions, Run } from "./types.ts";

function begin(field: FieldDescription, cutoff: number, options: ProgressOptions): Run {
  checkField(field);
  checkRange("the cutoff", cutoff, 1, primeLimit(field.degree));
  return { control: new Control(options), onProgress: options.onProgress };
}

/**
 * Encloses Belabas and Friedman's B_K(X) = Σ (log N𝔭/√q)(√X log X/(√q log q) − 1), over the prime ideal powers of norm
 * q < X, less the same sum for ℚ.
 */
export async function weightedPrimeSum(
  field: FieldDescription,
  cutoff: number,
  options: ProgressOptions = {},
): Promise<Enclosure> {
  const run = begin(field, cutoff, options);
  return toEnclosure(await weightedSums({ field, subfield: rationals(), at: 1 })(cutoff, run));
}

/**
 * The bound of Landau and Stark on Σ 1/(¼ + γ²) over the nontrivial zeros ½ + iγ of ζ_K, from the prime ideals of norm
 * below the cutoff. `sigma` is any σ > 1; the default is chosen for the field and the cutoff.
 */
export async function zeroSumBound(
  field: FieldDescription,
  cutoff: number,
  options: ProgressOptions & { readonly sigma?: number } = {},
): Promise<{ readonly upper: string; readonly sigma: number; readonly assumes: readonly Assumption[] }> {
  const run = begin(field, cutoff, options);
  if (options.sigma !== undefined) checkSigma(options.sigma);
  const { upper, sigma } = await starkZeroSum(field, options.sigma)(cutoff, run);
  return { upper: toEnclosure(Interval.of(upper)).upper, sigma, assumes: assumptions(true, field) };
}
