// Prime ideals of degree 1, which unlike the others may lie above primes past 2²⁶.
import { mulModSmall, powModSmall, residuesOf, scalarMatrix } from "@buchmann/arith";
import { type Field, type Ideal, idealOfPrime, PRIME_IDEAL_LIMIT, type PrimeIdeal, primeOfRoot } from "@buchmann/field";
import { rootsModulo } from "@buchmann/primes";
import { evaluateWide, wideRoots } from "./wide-roots.ts";

/** The distinct roots of the field's polynomial modulo each of some ascending primes. */
export function rootsAt({ monic }: Field, primes: readonly number[]): number[][] {
  const narrow = primes.filter((p) => p < PRIME_IDEAL_LIMIT);
  const wide = primes.slice(narrow.length).map((p) => wideRoots(residuesOf(monic, p), p));
  return [...rootsModulo(monic, narrow), ...wide];
}

/** The ideal (p, θ − root), for p not dividing the index. Its ramification index is not found: `e` is just 1. */
export function primeAtRoot(K: Field, p: number, root: number): PrimeIdeal {
  if (p < PRIME_IDEAL_LIMIT) return primeOfRoot(K, p, 1, root);
  const inverse = K.basisDenominator === 1n ? 1 : powModSmall(residuesOf([K.basisDenominator], p)[0], p - 2, p);
  const residues = K.basis.map((row) => mulModSmall(evaluateWide(residuesOf(row, p), root, p), inverse, p));
  return { p, e: 1, f: 1, norm: p, residues };
}

/** `idealOfPrime`, also for what `primeAtRoot` gives. */
export function latticeOfPrime(K: Field, P: PrimeIdeal): Ideal {
  if (P.f > 1) return idealOfPrime(K, P);
  const rows = scalarMatrix(K.degree, 1n);
  for (const [i, row] of rows.entries()) row[0] = BigInt(i === 0 ? P.p : (P.p - P.residues[i]) % P.p);
  return { rows, denominator: 1n };
}
