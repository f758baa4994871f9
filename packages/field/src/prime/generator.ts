import {
  combineSmall,
  echelonSmall,
  kernelSmall,
  modSmall,
  residuesOf,
  type SmallMatrix,
  type SmallPolynomial,
  transpose,
  unitVector,
} from "@buchmann/arith";
import { poll, Random } from "@buchmann/runtime";
import { fromInteger, matrixInDoubles, multiplicationMatrix } from "../element/arithmetic.ts";
import { toIntegers } from "../element/doubles.ts";
import { reduceVector } from "../order/algebra.ts";
import type { Field, Integral, PrimeIdeal } from "../types.ts";
import { localFactorOf } from "./primes-above.ts";

/** Residues moved into (−p/2, p/2]. */
export const centred = (residues: readonly number[], p: number): number[] =>
  residues.map((c) => (2 * c > p ? c - p : c));

/** Row i is the image of ωᵢ in 𝔽ₚᶠ. */
export function residueMatrix({ f, residues }: PrimeIdeal): SmallMatrix {
  const n = residues.length / f;
  return transpose(Array.from({ length: f }, (_, k) => residues.slice(k * n, (k + 1) * n)));
}

/** The matrix of multiplication by a small element, modulo p. */
export function matrixModulo(K: Field, a: readonly number[], p: number): SmallMatrix {
  return (
    matrixInDoubles(K, a)?.rows.map((row) => reduceVector(row, p)) ??
    multiplicationMatrix(K, toIntegers(a)).map((row) => residuesOf(row, p))
  );
}

const powersModulo = (K: Field, { p, f }: PrimeIdeal): SmallMatrix =>
  K.powers.slice(0, f + 1).map((power) => residuesOf(power, p));

/** The minimal polynomial of θ modulo a prime other than pO, for p not dividing the index. */
export function kummerFactor(K: Field, P: PrimeIdeal): SmallPolynomial {
  const { p } = P;
  const images = residueMatrix(P);
  const residues = powersModulo(K, P).map((power) => combineSmall(power, images, p));
  return kernelSmall(residues, p)[0];
}

/** π modulo p, for a prime other than pO. */
export function generatorResidues(K: Field, P: PrimeIdeal): readonly number[] {
  const { p, f } = P;
  if (K.degree === 2) return [modSmall(-P.residues[1], p), 1];
  const local = localFactorOf(K, P);
  if (local === undefined) return combineSmall(kummerFactor(K, P), powersModulo(K, P), p);
  // 1 in the other local factors, and in this one a random member of the prime: half of them or more will do.
  const members = kernelSmall(residueMatrix(P), p);
  const random = new Random(p);
  for (;;) {
    poll();
    const weights = members.map(() => (P.e === 1 ? 0 : random.below(p)));
    const member = combineSmall(combineSmall(weights, members, p), local.projection, p);
    const generator = combineSmall([1, 1, p - 1], [member, unitVector(K.degree, 0), local.projection[0]], p);
    if (P.e === 1 || echelonSmall(matrixModulo(K, generator, p), p).rows.length === K.degree - f) return generator;
  }
}

/** An element π with P = (p, π). */
export function primeGenerator(K: Field, P: PrimeIdeal): Integral {
  return P.f === K.degree ? fromInteger(K, BigInt(P.p)) : toIntegers(centred(generatorResidues(K, P), P.p));
}
