import {
  abs,
  bitLength,
  combineRows,
  invertModulo,
  isqrt,
  mod,
  reduceExactly,
  roundDivide,
  scalarMatrix,
  sumOfSizes,
} from "@buchmann/arith";
import { primesBetween, rootsModulo } from "@buchmann/primes";
import { type Control, ensure, poll } from "@buchmann/runtime";
import { embeddings, multiply } from "../index.ts";
import type { Field, Integral } from "../types.ts";
import { evaluateModulo, liftRoot } from "./lift-root.ts";

const PRIMES_PER_ROUND = 600;
const EMBEDDING_BITS = 16;

/** A prime ideal (p, θ − root) of the large field, and the roots modulo p of the small field's polynomial. */
interface Place {
  readonly p: number;
  readonly root: number;
  readonly images: readonly number[];
}

/** A prime of degree one, away from both polynomials' discriminants, with few roots to try. None refutes at once. */
function choosePlace(small: Field, large: Field): Place {
  const bad = new Set([...small.badPrimes, ...large.badPrimes]);
  for (let from = 0; ; from += PRIMES_PER_ROUND) {
    const primes = primesBetween(from, from + PRIMES_PER_ROUND).filter((p) => !bad.has(BigInt(p)));
    const [roots, images] = [large, small].map(({ monic }) => rootsModulo(monic, primes));
    const places = Array.from(primes, (p, i) => ({ p, root: roots[i][0], images: images[i] }))
      .filter(({ root }) => root !== undefined)
      .sort((a, b) => a.images.length - b.images.length);
    if (places.length > 0) return places[0];
  }
}

/**
 * A bound on the coordinates in K of any root of the monic g. Fujiwara's bound holds for all its conjugates; Cramer's
 * rule and Hadamard's inequality carry it over through the matrix of embeddings, whose determinant is √|Δ|/2^r₂.
 */
function coordinateBound(K: Field, g: readonly bigint[]): bigint {
  const degree = g.length - 1;
  const rootBits = 1 + Math.max(...g.slice(0, degree).map((c, i) => Math.ceil(bitLength(c) / (degree - i))));
  const squares = embeddings(K, EMBEDDING_BITS).map((row) => row.reduce((sum, c) => sum + (abs(c) + 1n) ** 2n, 0n));
  // No row is shorter than 1, so the product of all bounds the product of all but one.
  const product = squares.reduce((a, b) => a * b, BigInt(K.degree) << BigInt(2 * (rootBits + K.signature[1])));
  return isqrt(product / (abs(K.discriminant) << BigInt(2 * EMBEDDING_BITS * K.degree))) + 1n;
}

function isRoot(K: Field, g: readonly bigint[], beta: Integral): boolean {
  let value: bigint[] = beta.map(() => 0n);
  for (const c of g.toReversed()) {
    poll();
    value = [...multiply(K, value, beta)];
    value[0] += c;
  }
  return value.every((c) => c === 0n);
}

/**
 * Looks for a root β of g in K modulo 𝔭ᵉ, of norm M; undefined if e is too small to tell.
 *
 * β is congruent to a root r of g modulo M. Let bᵢ be a basis of 𝔭ᵉ, with bᵢ·dⱼ = M·δᵢⱼ. If |β·dᵢ| < M/2 for all i,
 * then rounding the coordinates of r on that basis gives r − β exactly, so a root that exists cannot be missed.
 */
function hasRoot(K: Field, g: readonly bigint[], { p, root, images }: Place, e: number, bound: bigint) {
  const M = BigInt(p) ** BigInt(e);
  const theta = liftRoot(K.monic, root, p, M);
  const inverse = invertModulo(mod(K.basisDenominator, M), M);
  const residues = K.basis.map((row) => (evaluateModulo(row, theta, M) * inverse) % M);
  const basis = scalarMatrix(K.degree, 1n).map((row, i) => row.with(0, i === 0 ? M : -residues[i]));
  const dual = scalarMatrix(K.degree, M).with(0, residues);
  ensure(reduceExactly(basis, new Array(K.degree).fill(1), dual), "an ideal's basis is independent");

  for (const image of images) {
    const r = liftRoot(g, image, p, M);
    const nearest = dual.map((row) => -roundDivide(r * row[0], M));
    const beta = combineRows(nearest, basis);
    beta[0] += r;
    if (beta.every((c) => abs(c) <= bound) && isRoot(K, g, beta)) return true;
  }
  return dual.every((row) => 2n * bound * sumOfSizes(row) < M) ? false : undefined;
}

/** Whether the small field embeds in the large one. Both answers are proved. */
export async function isSubfield(small: Field, large: Field, control: Control): Promise<boolean> {
  if (small.degree === 1) return true;
  if (large.degree % small.degree !== 0) return false;
  const place = await control.step(() => choosePlace(small, large));
  if (place.images.length === 0) return false;
  const bound = await control.step(() => coordinateBound(large, small.monic));
  for (let e = Math.ceil((4 * large.degree) / Math.log2(place.p)); ; e *= 2) {
    const found = await control.step(() => hasRoot(large, small.monic, place, e, bound));
    if (found !== undefined) return found;
  }
}
