import type { Random } from "@buchmann/runtime";

/** One fewer than the kernel holds, which leaves room for a forced prime. */
const MOST_FACTORS = 23;

/** The first of `count` positions whose prime is at least `size`, or else the last. */
function positionOf(primes: readonly number[], count: number, size: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (primes[middle] < size) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds to `chosen` random positions among the first `count` primes, of about `factorSize`, with product near `target`. */
export function chooseFactors(
  primes: readonly number[],
  count: number,
  target: number,
  factorSize: number,
  chosen: number[],
  random: Random,
): void {
  if (count === 0) return;
  const size = Math.max(3, Math.min(factorSize, primes[count >> 1]));
  // Rounding at random varies the number of primes, so that no parity is common to all values.
  const wanted = Math.floor(Math.log(target) / Math.log(size) + 0.25 + 0.75 * random.fraction());
  let rest = target;
  for (let left = Math.min(Math.max(wanted, 1), MOST_FACTORS); left > 0 && rest > 2; left--) {
    const centre = positionOf(primes, count, rest ** (1 / left));
    const reach = left === 1 ? 2 : 4 + (centre >> 1);
    const low = Math.max(0, centre - reach);
    const high = Math.min(count, centre + reach + 1);
    let position = low + random.below(high - low);
    for (let tried = 0; tried < count && chosen.includes(position); tried++) position = (position + 1) % count;
    if (chosen.includes(position)) return;
    chosen.push(position);
    rest /= primes[position];
  }
}
