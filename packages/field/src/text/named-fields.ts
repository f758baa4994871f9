import { isqrt, mod } from "@buchmann/arith";
import { InputError } from "@buchmann/runtime";
import { degreeLimit } from "./expand.ts";
import { formatPolynomial } from "./format.ts";
import { TEXT_LIMITS } from "./limits.ts";

/** The polynomial of (1 + √D)/2 or √D/2, whose discriminant is D; that of √D if D is 2 or 3 mod 4. */
export function quadraticPolynomial(D: bigint): string {
  if (D >= 0n && isqrt(D) ** 2n === D)
    throw new InputError("the discriminant is a square: it names no quadratic field");
  const residue = mod(D, 4n);
  const coefficients = residue === 1n ? [(1n - D) / 4n, -1n, 1n] : [residue === 0n ? -D / 4n : -D, 0n, 1n];
  return formatPolynomial({ coefficients, denominator: 1n, variable: "x" });
}

/** Φₙ = ∏ (1 − x^(n/d))^μ(d) over d | n, for n > 1, as a power series cut at its degree φ(n). */
export function cyclotomicPolynomial(order: bigint, column: number): bigint[] {
  if (order < 1n) throw new InputError(`the order of the root of unity at column ${column} must be positive`);
  if (order === 1n) return [-1n, 1n];
  // φ(n) ≥ √(n/2).
  if (order > 2 * TEXT_LIMITS.degree ** 2) throw degreeLimit(column);
  const n = Number(order);
  let degree = n;
  let factors = [{ step: n, inverted: false }];
  for (let p = 2, rest = n; rest > 1; p++) {
    if (rest % p) continue;
    while (rest % p === 0) rest /= p;
    degree -= degree / p;
    factors = factors.flatMap((factor) => [factor, { step: factor.step / p, inverted: !factor.inverted }]);
  }
  if (degree > TEXT_LIMITS.degree) throw degreeLimit(column);
  const series = Array.from({ length: degree + 1 }, (_, i): bigint => (i ? 0n : 1n));
  for (const { step, inverted } of factors) {
    if (inverted) for (let i = step; i <= degree; i++) series[i] += series[i - step];
    else for (let i = degree; i >= step; i--) series[i] -= series[i - step];
  }
  return series;
}
