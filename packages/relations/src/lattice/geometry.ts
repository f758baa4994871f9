// Estimates that steer the search. None of them decides a result.
import { logOfInteger } from "@buchmann/arith";
import type { Field } from "@buchmann/field";

export const logDiscriminant = ({ discriminant }: Field): number =>
  logOfInteger(discriminant < 0n ? -discriminant : discriminant).upper;

function logBallVolume(dimension: number): number {
  let volume = dimension % 2 === 0 ? 0 : Math.LN2;
  for (let k = dimension; k > 1; k -= 2) volume += Math.log((2 * Math.PI) / k);
  return volume;
}

/** The log of the radius within which an ideal of norm 1 is expected to have this many pairs ±α. */
export const logRadius = (K: Field, pairs: number): number =>
  (Math.log(2 * pairs) + logDiscriminant(K) / 2 - logBallVolume(K.degree)) / K.degree;

/** The log of a typical N(α)/N(I) for α within that radius. The last term is the gap between the two means. */
export function logTypicalNorm(K: Field, pairs: number): number {
  const [real, complex] = K.signature;
  const n = K.degree;
  return Math.max(1, n * logRadius(K, pairs) - (n / 2) * Math.log(n) - 0.635 * real - 0.577 * complex);
}

/** Roughly Dickman's ρ: the chance that a number of this size has only prime factors up to the bound. */
export function smoothChance(logNorm: number, bound: number): number {
  const u = logNorm / Math.log(bound + 1);
  return u <= 1 ? 1 : Math.min(1, 1.25 * u ** (-1.03 * u));
}
