import { combineRows, factorDegrees, kernelModulo, kronecker, mod, residuesOf } from "@buchmann/arith";
import { fromInteger, multiply } from "../element/arithmetic.ts";
import type { Field, Integral } from "../types.ts";
import { PRIME_IDEAL_LIMIT, primesAbove } from "./primes-above.ts";

/** For a prime of any size. The d-th power of Frobenius fixes a subspace of O/pO of dimension Σ gcd(d, f). */
function degreesFromFrobenius(K: Field, p: bigint): number[] {
  const n = K.degree;
  const reduce = (a: Integral) => a.map((c) => mod(c, p));
  const frobenius = K.table[0].map((element) => {
    let power = fromInteger(K, 1n);
    for (const bit of p.toString(2)) {
      power = reduce(multiply(K, power, power));
      if (bit === "1") power = reduce(multiply(K, element, power));
    }
    return power;
  });
  // That dimension is the sum over k dividing d of φ(k)·#{f : k divides f}.
  const terms = [0];
  const totients = Array.from({ length: n + 1 }, (_, k) => k);
  for (let d = 1, power = frobenius; d <= n; d++, power = power.map((row) => reduce(combineRows(row, frobenius)))) {
    const moved = power.map((row, i) => row.with(i, row[i] - 1n));
    terms.push(kernelModulo(moved, p).length);
  }
  for (let k = 1; k <= n; k++) {
    for (let d = 2 * k; d <= n; d += k) {
      terms[d] -= terms[k];
      totients[d] -= totients[k];
    }
  }
  const degrees: number[] = [];
  for (let k = n; k >= 1; k--) {
    const count = terms[k] / totients[k] - degrees.filter((f) => f % k === 0).length;
    degrees.unshift(...new Array<number>(count).fill(k));
  }
  return degrees;
}

/** The residue degrees above any prime, ascending. */
export function residueDegrees(K: Field, p: number): readonly number[] {
  if (K.degree === 2) return [[2], [1], [1, 1]][kronecker(K.discriminant, p) + 1];
  if (p >= PRIME_IDEAL_LIMIT) return degreesFromFrobenius(K, BigInt(p));
  return K.index % BigInt(p) === 0n ? primesAbove(K, p).map((P) => P.f) : factorDegrees(residuesOf(K.monic, p), p);
}
