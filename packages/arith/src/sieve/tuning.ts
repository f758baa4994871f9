import type { SieveTuning } from "./types.ts";

/** The value at `x` of the broken line through these points, on a logarithmic scale; constant past its ends. */
export function interpolate(points: readonly (readonly [x: number, y: number])[], x: number): number {
  const next = points.findIndex(([at]) => at > x);
  if (next <= 0) return points[next === 0 ? 0 : points.length - 1][1];
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return Math.round(y0 * (y1 / y0) ** ((x - x0) / (x1 - x0)));
}

/** Tuning for a discriminant of this many digits, with up to `largePrimes` primes outside the base in a value. */
export function tuneSieve(digits: number, primes: readonly number[], largePrimes: 0 | 1 | 2): SieveTuning {
  const last = primes.at(-1) ?? 1;
  const largeBound = largePrimes === 0 ? 1 : Math.min(last * Math.min(last, digits < 45 ? 30 : 100), 2 ** 26 - 1);
  const unsieved = digits < 20 ? 0 : digits < 30 ? 4 : digits < 45 ? 12 : 24;
  return {
    length: 2 ** Math.max(10, Math.min(digits < 64 ? 15 : 16, Math.round(5 + digits / 4))),
    unsieved,
    unsievedBits: digits < 20 ? 5 : digits < 30 ? 7 : digits < 45 ? 12 : 18,
    factorSize: Math.max(200, Math.min(2000, last / 12)),
    largeBound,
    pairBound: largePrimes === 2 ? Math.min(Math.floor(largeBound ** 1.8), last ** 3) : 1,
  };
}
