// Estimates of the proof's time on one core. They size batches and refuse hopeless runs, and decide no result.
import { logMinkowski } from "@buchmann/factorbase";
import { type Field, type NumberField, PRIME_IDEAL_LIMIT, type Product } from "@buchmann/field";
import { LimitError } from "@buchmann/runtime";

const MOST_SECONDS = 3600;
/** Primes are sieved in 32 bits. */
const LARGEST_BOUND = 4e9;
const UNITS_OF_TIME = [
  ["years", 31_557_600],
  ["days", 86_400],
  ["hours", 3600],
  ["minutes", 60],
  ["seconds", 1],
] as const;

export const primeCount = (bound: number): number => bound / Math.max(1, Math.log(bound) - 1);

/** Microseconds for a rational prime of this size below Minkowski's bound. Past 2²⁶, roots are found more slowly. */
export const descentCost = (degree: number, p: number): number =>
  p < PRIME_IDEAL_LIMIT ? 4 + 0.1 * degree ** 2 : 5 + 6 * degree + 0.5 * degree ** 2;

/** Microseconds for saturation at one prime. */
export function saturationCost({ degree }: Field, units: readonly Product[]): number {
  const factors = units.reduce((count, unit) => count + unit.length, 0);
  return units.length * (20 + 5 * degree + 0.5 * factors);
}

/** A number that is given by its logarithm, to two digits. */
function rough(log: number): string {
  const digits = log / Math.LN10;
  if (digits < 6) return `${Number(Math.exp(log).toPrecision(2))}`;
  return `${(10 ** (digits % 1)).toFixed(1)}e${Math.floor(digits)}`;
}

function roughTime(logSeconds: number): string {
  const [name, seconds] = UNITS_OF_TIME.find(([, seconds]) => logSeconds > Math.log(2 * seconds)) ?? ["seconds", 1];
  return `about ${rough(logSeconds - Math.log(seconds))} ${name} on one core`;
}

/** Minkowski's bound, rounded down to an integer. Refuses a field for which it is too large. */
export function reachableBound(field: NumberField): number {
  const log = logMinkowski(field);
  const bound = log.upper < 30 ? Math.max(1, Math.floor(log.exp().upper)) : Infinity;
  const logCount = log.upper - Math.log(Math.max(1, log.upper - 1));
  const logSeconds = logCount + Math.log(descentCost(field.degree, bound) / 1e6);
  if (bound <= LARGEST_BOUND && logSeconds <= Math.log(MOST_SECONDS)) return bound;
  throw new LimitError(
    `a proof without GRH would take ${roughTime(logSeconds)}: Minkowski's bound is ${rough(log.upper)}, and the limits are ${rough(Math.log(LARGEST_BOUND))} and an hour`,
  );
}

/** Refuses to saturate the units at more primes than there is time for. */
export function checkIndexBound(K: Field, units: readonly Product[], bound: number): void {
  const seconds = (primeCount(bound) * saturationCost(K, units)) / 1e6;
  if (seconds <= MOST_SECONDS) return;
  throw new LimitError(
    `a proof without GRH would take ${roughTime(Math.log(seconds))}, past the limit of an hour: the units need saturating at every prime up to ${rough(Math.log(bound))}`,
  );
}

/** Cuts the integers from 2 to `bound` into ranges whose primes take about 20 ms at `cost` microseconds each. */
export function* primeRanges(
  bound: number,
  cost: (p: number) => number,
): Generator<readonly [from: number, to: number]> {
  for (let from = 2; from <= bound; ) {
    const to = Math.min(bound + 1, from + Math.ceil(Math.min(from + 500, (20_000 / cost(from)) * Math.log(from + 1))));
    yield [from, to];
    from = to;
  }
}
