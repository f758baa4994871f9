import { combineRows, kernelSmall, modSmall, residuesOf, unitVector } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";
import { matrixInDoubles, multiplicationMatrix } from "../element/arithmetic.ts";
import { combineInDoubles, EXACT_LIMIT, type Rounded, sizeOf, toDoubles, toIntegers } from "../element/doubles.ts";
import type { Field, Integral, PrimeIdeal } from "../types.ts";
import { centred, generatorResidues, matrixModulo } from "./generator.ts";

/** An element τ with P⁻¹ = (1, τ/p). Multiplying by τ/p lowers the valuation at P by 1, and lowers no other. */
interface Divider {
  readonly element: readonly number[];
  readonly inDoubles: Rounded | undefined;
  exact?: bigint[][];
}

const dividers = new WeakMap<PrimeIdeal, Divider>();

export function dividerOf(K: Field, P: PrimeIdeal): Divider {
  let divider = dividers.get(P);
  if (divider === undefined) {
    const { p } = P;
    const annihilator =
      P.f === K.degree ? unitVector(K.degree, 0) : kernelSmall(matrixModulo(K, generatorResidues(K, P), p), p)[0];
    const element = centred(annihilator, p);
    divider = { element, inDoubles: matrixInDoubles(K, element) };
    dividers.set(P, divider);
  }
  return divider;
}

/** For exact coordinates whose sizes sum to `size`, which must be below `EXACT_LIMIT`. */
export function containsDoubles({ p, residues }: PrimeIdeal, a: ArrayLike<number>, size: number): boolean {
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
      const matrix = dividerOf(K, P).inDoubles;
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
    const divider = dividerOf(K, P);
    divider.exact ??= multiplicationMatrix(K, toIntegers(divider.element));
    exact = combineRows(exact, divider.exact).map((c) => c / p);
  }
  return count;
}
