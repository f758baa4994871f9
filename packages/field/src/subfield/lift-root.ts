import { derivative, invertModulo, mod } from "@buchmann/arith";

export const evaluateModulo = (f: readonly bigint[], x: bigint, modulus: bigint): bigint =>
  f.reduceRight((value, c) => mod(value * x + c, modulus), 0n);

/** The root of f modulo a power of p that lies above a simple root modulo p, by Newton's iteration. */
export function liftRoot(f: readonly bigint[], root: number, p: number, power: bigint): bigint {
  const slope = derivative(f);
  let x = BigInt(root);
  let inverse = invertModulo(evaluateModulo(slope, x, BigInt(p)), BigInt(p));
  for (let modulus = BigInt(p); modulus < power; ) {
    modulus = modulus * modulus < power ? modulus * modulus : power;
    x = mod(x - evaluateModulo(f, x, modulus) * inverse, modulus);
    inverse = mod(inverse * (2n - evaluateModulo(slope, x, modulus) * inverse), modulus);
  }
  return x;
}
