import { extendedGcd, mod } from "./basics.ts";

/** Thrown when arithmetic that treats a modulus as prime meets a proper divisor of it. */
export class ZeroDivisor extends Error {
  constructor(readonly divisor: bigint) {
    super("internal error: a modulus is not prime");
  }
}

/** The inverse in [0, m) of a residue other than 0. Throws a `ZeroDivisor` if there is none. */
export function invertModulo(a: bigint, m: bigint): bigint {
  if (a === 1n) return a;
  const [common, inverse] = extendedGcd(a, m);
  if (common !== 1n) throw new ZeroDivisor(common);
  return mod(inverse, m);
}
