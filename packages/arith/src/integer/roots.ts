import { bitLength } from "./basics.ts";

/** ⌊√n⌋, for n ≥ 0. */
export function isqrt(n: bigint): bigint {
  if (n < 0n) throw new RangeError("square root of a negative integer");
  if (n < 0x10000000000000n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const shift = BigInt(bitLength(n) >> 2);
  let x = (isqrt(n >> (2n * shift)) + 1n) << shift;
  for (;;) {
    const next = (x + n / x) >> 1n;
    if (next >= x) return x;
    x = next;
  }
}
