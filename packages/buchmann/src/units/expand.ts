import { abs, bitLength, entryBits, extendedGcd, mod } from "@buchmann/arith";
import {
  embeddings,
  type Field,
  type Integral,
  invert,
  multiplicationMatrix,
  multiply,
  type Product,
} from "@buchmann/field";
import { ensure, poll } from "@buchmann/runtime";

/** A prime that divides the norm of no relation's element, as those have no prime factor above 2³¹. */
const PRIME = 2n ** 61n - 1n;

/** ∏ base^exponent modulo an integer, for positive exponents. All factors share the squarings. */
function productModulo(K: Field, factors: Product, modulus: bigint): Integral {
  const matrices = factors.map(([base]) => {
    poll();
    return multiplicationMatrix(K, base);
  });
  let value = K.powers[0];
  for (let bit = BigInt(Math.max(0, ...factors.map(([, exponent]) => bitLength(exponent)))) - 1n; bit >= 0n; bit--) {
    value = multiply(K, value, value).map((x) => x % modulus);
    factors.forEach(([, exponent], k) => {
      if (((exponent >> bit) & 1n) === 0n) return;
      if (K.degree > 4 || k % 64 === 63) poll();
      value = value.map((_, j) => value.reduce((sum, x, i) => sum + x * matrices[k][i][j], 0n) % modulus);
    });
  }
  return value;
}

/** The inverse modulo a power of `PRIME`, by Newton's iteration. */
function inverseModulo(K: Field, value: Integral, modulus: bigint): Integral {
  const { numerator, denominator } = invert(K, { numerator: value.map((x) => x % PRIME), denominator: 1n });
  const scale = extendedGcd(denominator % PRIME, PRIME)[1];
  let inverse: Integral = numerator.map((x) => (x * scale) % PRIME);
  for (let reached = PRIME; reached < modulus; reached *= reached) {
    poll();
    const correction = multiply(K, value, inverse).map((x, i) => ((i === 0 ? 2n : 0n) - x) % modulus);
    inverse = multiply(K, inverse, correction).map((x) => x % modulus);
  }
  return inverse;
}

/**
 * A unit's coordinates, from its product of powers and the greatest log|σ(u)|. The product is taken modulo an integer
 * M, so that only the result's size matters: on an LLL-reduced basis, coordinates are below 4ⁿ·max|σ(u)|. The result v
 * is proved equal to u, since every conjugate of the algebraic integer (u − v)/M is below 1.
 */
export function expandUnit(K: Field, unit: Product, greatestLog: number): Integral {
  const basisBits = entryBits(embeddings(K, 0)) + bitLength(BigInt(K.degree)) + 2;
  const modulus = PRIME ** BigInt(Math.ceil((greatestLog / Math.LN2 + 2 * K.degree + basisBits + 16) / 60));
  const side = (sign: bigint) => {
    const factors = unit.filter(([, exponent]) => sign * exponent > 0n);
    return productModulo(
      K,
      factors.map(([base, exponent]) => [base, abs(exponent)]),
      modulus,
    );
  };
  const half = modulus >> 1n;
  const value = multiply(K, side(1n), inverseModulo(K, side(-1n), modulus)).map((x) => mod(x + half, modulus) - half);
  ensure(
    entryBits([value]) + basisBits + 2 < bitLength(modulus),
    "a unit's coordinates are as small as its conjugates",
  );
  return value;
}
