import { InputError } from "@buchmann/runtime";
import type { Estimator, Method, ProvedMethod } from "../types.ts";
import { belabasFriedmanEstimator, type Problem } from "./belabas-friedman.ts";
import { sharpEstimator, sharpQuotientEstimator } from "./sharp.ts";

export const PROVED_METHODS: readonly ProvedMethod[] = ["sharp", "belabas-friedman", "belabas-friedman-2"];
export const METHODS: readonly Method[] = ["sharp", "belabas-friedman", "belabas-friedman-2", "bach", "schoof"];

/** The method of this name, which must be one that proves a bound. The default is the sharp method. */
export function provedMethod(name: string = "sharp"): ProvedMethod {
  const method = PROVED_METHODS.find((proved) => proved === name);
  if (method) return method;
  const fault = METHODS.some((known) => known === name) ? "proves no bound" : "is unknown";
  throw new InputError(`the method ${JSON.stringify(name)} ${fault}: use one of ${PROVED_METHODS.join(", ")}`);
}

export function estimatorFor(method: ProvedMethod, problem: Problem): Estimator {
  const { field, subfield, at } = problem;
  if (method !== "sharp" || at !== 1) return belabasFriedmanEstimator(method, problem);
  return subfield.degree === 1 ? sharpEstimator(field) : sharpQuotientEstimator(field, subfield);
}
