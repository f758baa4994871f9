/** The unit roundoff 2⁻⁵³: the relative error of one IEEE operation. */
export const ROUNDOFF = Number.EPSILON / 2;

/** A double above every real number that rounds to x: the step taken is at least the gap to the next double. */
export function roundUp(x: number): number {
  return x === -Infinity ? -Number.MAX_VALUE : x + (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}

/** A double below every real number that rounds to x. */
export function roundDown(x: number): number {
  return x === Infinity ? Number.MAX_VALUE : x - (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}
