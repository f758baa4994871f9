import { factorDegrees, nextSmallPrime, powModSmall, residuesOf, unitVector } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";
import { fromInteger, multiply, power } from "../element/arithmetic.ts";
import { toIntegers } from "../element/doubles.ts";
import { approximateEmbeddings } from "../embeddings/index.ts";
import type { Field, Integral } from "../types.ts";
import { shortVectors } from "./short-vectors.ts";

/** What is proved of the roots of unity whose order is a power of one prime. */
interface Part {
  readonly prime: number;
  /** Their number divides this. */
  upper: number;
  /** The order of `root`. */
  lower: number;
  root: Integral;
}

/** A root of order q > 2 needs φ(q) to divide the degree, and the prime of q to ramify. */
function initialParts(K: Field): Part[] {
  const parts: Part[] = [];
  for (let prime = 2; prime <= K.degree + 1; prime = nextSmallPrime(prime)) {
    const lower = prime === 2 ? 2 : 1;
    let upper = lower;
    while (K.discriminant % BigInt(prime) === 0n && K.degree % (upper * (prime - 1)) === 0) upper *= prime;
    parts.push({ prime, upper, lower, root: fromInteger(K, prime === 2 ? -1n : 1n) });
  }
  return parts;
}

/** Roots of unity of order coprime to p stay distinct in each residue field above p. */
function lowerUpperBounds(K: Field, parts: readonly Part[], p: number): void {
  poll();
  if (K.index % BigInt(p) === 0n) return;
  for (const f of new Set(factorDegrees(residuesOf(K.monic, p), p))) {
    for (const part of parts) {
      while (part.prime !== p && part.upper > 1 && powModSmall(p, f, part.upper) !== 1) part.upper /= part.prime;
    }
  }
}

/** Takes in a candidate. Doubles guess whether it is a root of unity, and of what order; exact powers decide. */
function raiseLowerBounds(K: Field, parts: readonly Part[], x: readonly number[]): void {
  const rows = approximateEmbeddings(K);
  const at = (column: number) => x.reduce((sum, c, i) => (c === 0 ? sum : sum + c * rows[i][column]), 0);
  for (let j = 0; j < K.degree; j += 2) if (!(Math.abs(Math.hypot(at(j), at(j + 1)) - 1) < 1e-6)) return;
  const turns = Math.atan2(at(1), at(0)) / (2 * Math.PI);
  let order = 1;
  while (order <= 8 * K.degree && Math.abs(order * turns - Math.round(order * turns)) > 1e-6) order++;
  const isOne = (a: Integral) => a.every((c, i) => c === (i === 0 ? 1n : 0n));
  for (const part of parts) {
    let q = 1;
    while (order % (q * part.prime) === 0) q *= part.prime;
    if (q <= part.lower) continue;
    const root = power(K, toIntegers(x), BigInt(order / q));
    const last = power(K, root, BigInt(q / part.prime));
    if (isOne(last) || !isOne(power(K, last, BigInt(part.prime)))) continue;
    part.lower = q;
    part.root = root;
  }
}

/**
 * The roots of unity of a totally complex field, proved by bounds that meet. Residue fields bring the upper bound down
 * to the truth, by Chebotarev's theorem. The roots are the shortest vectors under T₂, so enumeration exhibits them.
 * The two take turns with growing effort.
 */
export function torsion(K: Field): Pick<Field, "rootsOfUnity" | "torsionGenerator"> {
  const n = K.degree;
  const parts = initialParts(K);
  const open = () => parts.some((part) => part.lower !== part.upper);
  for (let i = 1; i < n && open(); i++) raiseLowerBounds(K, parts, unitVector(n, i));
  for (let p = 2, budget = 64 * n; open(); budget *= 2) {
    for (let i = 0; i < 8 && open(); i++, p = nextSmallPrime(p)) lowerUpperBounds(K, parts, p);
    if (!open()) break;
    for (const x of shortVectors(approximateEmbeddings(K), n / 2 + 0.01, budget)) {
      raiseLowerBounds(K, parts, x);
      if (!open()) break;
    }
  }
  const present = parts.filter((part) => part.lower > 1);
  return {
    rootsOfUnity: present.reduce((count, part) => count * part.lower, 1),
    torsionGenerator: present.map((part) => part.root).reduce((a, b) => multiply(K, a, b)),
  };
}
