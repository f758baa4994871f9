/** The largest e such that baseᵉ divides n, for n ≠ 0 and base > 1. */
export function multiplicity(n: bigint, base: bigint): number {
  if (n % base !== 0n) return 0;
  const even = 2 * multiplicity(n, base * base);
  return n % base ** BigInt(even + 1) === 0n ? even + 1 : even;
}
