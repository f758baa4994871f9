import {
  combineSmall,
  echelonSmall,
  invertSmall,
  irreducibleFactors,
  kronecker,
  modSmall,
  multiplicitySmall,
  remainderSmall,
  residuesOf,
  type SmallMatrix,
  type SmallPolynomial,
  sqrtModSmall,
  transpose,
  zeroVector,
} from "@buchmann/arith";
import { EXACT_LIMIT, rounded } from "../element/doubles.ts";
import type { Field, PrimeIdeal } from "../types.ts";

/** The prime ideal that is the common kernel of some linear forms on O/pO. */
export function primeOfForms(p: number, e: number, forms: SmallMatrix): PrimeIdeal {
  const { rows } = echelonSmall(forms, p);
  return { p, e, f: rows.length, norm: Number(BigInt(p) ** BigInt(rows.length)), residues: rows.flat() };
}

/** Integers small enough that a sum of n products with residues is exact, congruent to the basis modulo p. */
function basisModulo(K: Field, p: number): SmallMatrix | undefined {
  const { rows, largest } = rounded(K.basis);
  if (largest * p * (K.degree + 1) < EXACT_LIMIT) return rows;
  return p * p * (K.degree + 1) < EXACT_LIMIT ? K.basis.map((row) => residuesOf(row, p)) : undefined;
}

/** The ideal (p, θ − root), for p not dividing the index. */
export function primeOfRoot(K: Field, p: number, e: number, root: number): PrimeIdeal {
  const n = K.degree;
  const powers = [K.basisDenominator === 1n ? 1 : invertSmall(Number(K.basisDenominator % BigInt(p)), p)];
  for (let j = 1; j < n; j++) powers.push(modSmall(powers[j - 1] * root, p));
  const basis = basisModulo(K, p);
  const residues = basis ? [] : combineSmall(powers, transpose(K.basis.map((row) => residuesOf(row, p))), p);
  for (let i = 0; basis && i < n; i++) {
    const row = basis[i];
    let sum = 0;
    for (let j = 0; j < n; j++) sum += row[j] * powers[j];
    residues.push(modSmall(sum, p));
  }
  return { p, e, f: 1, norm: p, residues };
}

/** The ideal (p, factor(θ)), for p not dividing the index. */
function primeOfFactor(K: Field, p: number, e: number, factor: SmallPolynomial): PrimeIdeal {
  if (factor.length === 2) return primeOfRoot(K, p, e, modSmall(-factor[0], p));
  const forms = factor.slice(1).map(() => zeroVector(K.degree));
  K.basis.forEach((row, i) => {
    const image = remainderSmall(residuesOf(row, p), factor, p);
    for (let k = 0; k < image.length; k++) forms[k][i] = image[k];
  });
  return primeOfForms(p, e, forms);
}

/** The primes of residue degree at most `limit` above a p that does not divide the index (Kummer and Dedekind). */
export function kummerPrimes(K: Field, p: number, limit = K.degree): PrimeIdeal[] {
  const monic = residuesOf(K.monic, p);
  const ramified = K.discriminant % BigInt(p) === 0n;
  return irreducibleFactors(monic, p, limit).map((factor) =>
    primeOfFactor(K, p, ramified ? multiplicitySmall(monic, factor, p) : 1, factor),
  );
}

/** The primes above any p in a quadratic field, where O = ℤ[ω₁]. */
export function quadraticPrimes(K: Field, p: number): PrimeIdeal[] {
  const symbol = kronecker(K.discriminant, p);
  if (symbol < 0) return [{ p, e: 1, f: 2, norm: p * p, residues: [1, 0, 0, 1] }];
  const [constant, trace] = residuesOf(K.table[1][1], p);
  const difference = sqrtModSmall(modSmall(trace * trace + 4 * constant, p), p);
  const root = p === 2 ? constant : modSmall((trace + difference) * ((p + 1) / 2), p);
  const roots = symbol === 0 ? [root] : [root, modSmall(trace - root, p)];
  return roots.map((r) => ({ p, e: 2 - symbol, f: 1, norm: p, residues: [1, r] }));
}
