import { poll } from "@buchmann/runtime";
import { nextSmallPrime } from "../integer/index.ts";
import { factorDegrees, irreducibleFactors } from "./factor-small.ts";
import type { IntegerPolynomial } from "./integer.ts";
import { recombine } from "./recombine.ts";
import { monicSmall, residuesOf } from "./small.ts";

/** A proper factor of a primitive f with the given nonzero discriminant, or undefined if f is irreducible. */
export function properFactor(f: IntegerPolynomial, discriminant: bigint): IntegerPolynomial | undefined {
  const n = f.length - 1;
  if (n === 1) return undefined;
  const bad = discriminant * f[n];
  const trivial = (1n << BigInt(n)) | 1n;
  // Bit d is set while a factor of degree d fits the factorisation modulo every prime so far.
  let possible = -1n;
  let best = { p: 0, count: Infinity };
  for (let p = 2, tried = 0; tried < (best.count > 24 ? 30 : 7); p = nextSmallPrime(p)) {
    poll();
    if (bad % BigInt(p) === 0n) continue;
    tried++;
    const degrees = factorDegrees(monicSmall(residuesOf(f, p), p), p);
    possible &= degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (possible === trivial) return undefined;
    if (degrees.length < best.count) best = { p, count: degrees.length };
  }
  return recombine(f, irreducibleFactors(monicSmall(residuesOf(f, best.p), best.p), best.p), best.p);
}
