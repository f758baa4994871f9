/** Bisects (low, high] for the least integer at which a test holds. Only `high` is returned without a test. */
export function leastInteger(low: number, high: number, holds: (value: number) => boolean): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
