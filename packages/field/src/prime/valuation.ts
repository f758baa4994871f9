import { combineRows, modSmall, residuesOf } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";
import { matrixInDoubles, multiplicationMatrix } from "../element/arithmetic.ts";
import { combineInDoubles, EXACT_LIMIT, type Rounded, sizeOf, toDoubles, toIntegers } from "../element/doubles.ts";
import type { Field, Integral, PrimeIdeal } from "../types.ts";
import { dividerOf } from "./divider.ts";

/** Multiplication by a prime's divider: in doubles where they hold it, and exactly once that is needed. */
interface Multiplier {
  readonly inDoubles: Rounded | undefined;
  exact?: bigint[][];
}

const multipliers = new WeakMap<PrimeIdeal, Multiplier>();

function multiplierOf(K: Field, P: PrimeIdeal): Multiplier {
  const multiplier = multipliers.get(P) ?? { inDoubles: matrixInDoubles(K, dividerOf(K, P)) };
  multipliers.set(P, multiplier);
  return multiplier;
}

/** For exact coordinates whose sizes sum to `size`, which must be below `EXACT_LIMIT`. */
function containsDoubles({ p, residues }: PrimeIdeal, a: ArrayLike<number>, size: number): boolean {
  const n = a.length;
  const lazy = (size + 1) * p < EXACT_LIMIT;
  for (let start = 0; start < residues.length; start += n) {
    let sum = 0;
    if (lazy) for (let i = 0; i < n; i++) sum += a[i] * residues[start + i];
    else for (let i = 0; i < n; i++) sum = modSmall(sum + modSmall(a[i], p) * residues[start + i], p);
    if (modSmall(sum, p) !== 0) return false;
  }
  return true;
}

export const contains = (P: PrimeIdeal, a: Integral): boolean => containsDoubles(P, residuesOf(a, P.p), a.length * P.p);

/** The exponent of P in the ideal of a; infinite for 0. */
export function valuation(K: Field, P: PrimeIdeal, a: Integral): number {
  let count = 0;
  let exact = a;
  let x = toDoubles(a);
  const size = sizeOf(x);
  if (size === 0) return Infinity;
  if (size < EXACT_LIMIT) {
    for (; ; count++) {
      if (!containsDoubles(P, x, sizeOf(x))) return count;
      const matrix = multiplierOf(K, P).inDoubles;
      const next = matrix && combineInDoubles(x, matrix);
      if (next === undefined) break;
      for (let i = 0; i < next.length; i++) next[i] /= P.p;
      x = next;
    }
    exact = toIntegers(x);
  }
  const p = BigInt(P.p);
  for (; contains(P, exact); count++) {
    poll();
    const multiplier = multiplierOf(K, P);
    multiplier.exact ??= multiplicationMatrix(K, toIntegers(dividerOf(K, P)));
    exact = combineRows(exact, multiplier.exact).map((c) => c / p);
  }
  return count;
}
