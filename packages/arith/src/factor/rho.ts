import { poll } from "@buchmann/runtime";
import { ResidueRing } from "./residue-ring.ts";

/** Brent's form of Pollard's rho, with a gcd after each `batch` steps. Returns 1 or n on failure. */
function walk(ring: ResidueRing, start: bigint, longest: number, batch: number): bigint {
  ring.load([1n, start, start, 1n]);
  for (let length = 64; length <= longest; length *= 2) {
    poll();
    ring.kernel.walk(length / 2, false);
    for (let done = 0; done < length; done += batch) {
      ring.kernel.walk(Math.min(batch, length), true);
      const factor = ring.commonFactor();
      if (factor !== 1n) return factor;
    }
  }
  return 1n;
}

/** A proper factor of the odd composite n, if it has one below about `longest`². */
export function rhoFactor(n: bigint, longest: number): bigint | undefined {
  const ring = new ResidueRing(n);
  // A batch that catches every prime at once is tried again in smaller ones, then from other starts.
  for (let attempt = 0; attempt < 24; attempt++) {
    const factor = walk(ring, BigInt(attempt + 2), longest, Math.max(1, 1024 >> (3 * Math.min(attempt, 4))));
    if (factor !== n) return factor === 1n ? undefined : factor;
  }
  return undefined;
}
