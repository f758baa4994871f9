import {
  combineSmall,
  echelonSmall,
  kernelSmall,
  modSmall,
  residuesOf,
  type SmallMatrix,
  transpose,
} from "@buchmann/arith";
import { ensure, poll, Random } from "@buchmann/runtime";
import { type Algebra, frobeniusMatrix, matrixIn, powerIn, stableFrobenius, symmetricTable } from "../order/algebra.ts";
import type { Field, PrimeIdeal } from "../types.ts";
import { primeOfForms } from "./kummer.ts";

/** A prime above p, with the matrix of the projection of O/pO onto its local factor. */
export interface LocalFactor {
  readonly prime: PrimeIdeal;
  readonly projection: SmallMatrix;
}

/** The projections onto the local factors. The x with xᵖ = x form a copy of 𝔽ₚ in each factor (Berlekamp). */
function projections(algebra: Algebra, frobenius: SmallMatrix): SmallMatrix[] {
  const { p, table } = algebra;
  const fixed = kernelSmall(
    frobenius.map((row, i) => row.with(i, modSmall(row[i] - 1, p))),
    p,
  );
  const random = new Random(p);
  let parts = [table[0]];
  while (parts.length < fixed.length) {
    poll();
    let idempotent = combineSmall(
      fixed.map(() => random.below(p)),
      fixed,
      p,
    );
    if (p > 2) {
      // The quadratic character s is 0 or ±1 in each factor, so (s² + s)/2 is 0 or 1.
      const sign = powerIn(algebra, matrixIn(algebra, idempotent), (p - 1) / 2);
      const square = combineSmall(sign, matrixIn(algebra, sign), p);
      idempotent = combineSmall([(p + 1) / 2, (p + 1) / 2], [sign, square], p);
    }
    parts = parts.flatMap((part) => {
      const inside = combineSmall(idempotent, part, p);
      const outside = combineSmall([1, p - 1], [part[0], inside], p);
      if (!inside.some(Boolean) || !outside.some(Boolean)) return [part];
      return [matrixIn(algebra, inside), matrixIn(algebra, outside)];
    });
  }
  return parts;
}

/** The primes above any p, from the structure of O/pO. An element lies in one when its projection is nilpotent. */
export function localFactors(K: Field, p: number): LocalFactor[] {
  const algebra = { p, table: symmetricTable(K.degree, (i, j) => residuesOf(K.table[i][j], p)) };
  const frobenius = frobeniusMatrix(algebra);
  const ramified = K.discriminant % BigInt(p) === 0n;
  const stable = ramified ? stableFrobenius(frobenius, p) : undefined;
  const factors = projections(algebra, frobenius).map((projection) => {
    poll();
    const forms = transpose(stable ? projection.map((row) => combineSmall(row, stable, p)) : projection);
    const prime = primeOfForms(p, 1, forms);
    return { prime: stable ? { ...prime, e: echelonSmall(projection, p).rows.length / prime.f } : prime, projection };
  });
  ensure(factors.reduce((sum, { prime }) => sum + prime.e * prime.f, 0) === K.degree, "Σ ef is the degree");
  return factors;
}
