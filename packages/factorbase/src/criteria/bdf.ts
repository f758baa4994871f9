import { logOfInteger } from "@buchmann/arith";
import type { ExplicitFormula } from "../explicit-formula/explicit-formula.ts";
import { leastInteger } from "./least-integer.ts";

/**
 * The least integer T at which the inequality of Belabas, Diaz y Diaz and Friedman holds. That inequality, times
 * u = log T, says that the simplified ℓ(u) is negative. It is monotone in T, so u may be rounded down.
 */
export async function bdfBound(formula: ExplicitFormula): Promise<number> {
  const holds = (T: number) => formula.simplifiedAt(logOfInteger(T).lower).upper < 0;
  while (formula.primes.limit < 2 || !holds(formula.primes.limit)) await formula.grow();
  return leastInteger(1, formula.primes.limit, holds);
}
