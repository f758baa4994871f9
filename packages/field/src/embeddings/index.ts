import {
  abs,
  bitLength,
  type ComplexRoots,
  combineRows,
  isolateRoots,
  refineRoots,
  rescaleFixed,
  sumOfSizes,
} from "@buchmann/arith";
import { poll } from "@buchmann/runtime";
import { cached } from "../cached.ts";
import type { Field } from "../types.ts";

export type Basis = Pick<Field, "monic" | "basis" | "basisDenominator">;

/** Lower precisions are rounded from this one. */
const BASE_BITS = 256;

export const rootsOf = cached(
  (monic: readonly bigint[]) => monic,
  (monic): ComplexRoots => isolateRoots(monic),
);

/**
 * `embeddings` for any elements, without the cache. If z is within one unit of θ and both are at most R ≥ 1 in size,
 * the computed zʲ is within 3jRʲ⁻¹ units of θʲ. The guard bits bring the total below ¼, and rounding adds ½.
 */
export function evaluateBasis({ monic, basis, basisDenominator }: Basis, bits: number): bigint[][] {
  const n = basis.length;
  const isolated = rootsOf(monic);
  const largest = (values: bigint[]) => values.reduce((a, b) => (a > b ? a : b));
  const radius = (largest(isolated.points.map((z) => abs(z.re) + z.im + 4n)) >> BigInt(isolated.bits)) + 1n;
  const error = BigInt(3 * n) * radius ** BigInt(Math.max(n - 2, 0)) * largest(basis.map(sumOfSizes));
  const guard = bitLength(error / basisDenominator + 1n) + 2;
  const working = bits + guard;
  // Two more bits keep each root within one unit after rounding.
  const roots = refineRoots(monic, isolated, working + 2);
  const shift = BigInt(working);
  const powers: bigint[][] = basis.map(() => []);
  for (const point of roots.points) {
    poll();
    const x = rescaleFixed(point.re, working - roots.bits);
    const y = rescaleFixed(point.im, working - roots.bits);
    let re = 1n << shift;
    let im = 0n;
    for (let j = 0; j < n; j++) {
      if (j > 0 && y === 0n) re = (re * x) >> shift;
      else if (j > 0) {
        const next = (re * x - im * y) >> shift;
        im = (re * y + im * x) >> shift;
        re = next;
      }
      powers[j].push(re);
      if (point.im !== 0n) powers[j].push(im);
    }
  }
  const dropped = BigInt(guard);
  const half = 1n << (dropped - 1n);
  return basis.map((row) => {
    poll();
    return combineRows(row, powers).map(
      (c) => ((basisDenominator === 1n ? c : c / basisDenominator) + half) >> dropped,
    );
  });
}

const precisions = cached(
  (K: Basis) => K.basis,
  () => new Map<number, bigint[][]>(),
);

/**
 * Row i holds ωᵢ at the real places, then its real and imaginary parts at each complex place, times 2^bits. Each entry
 * is proved to be within 1 of the truth, and depends on the field and `bits` alone. The rows are shared: do not write.
 */
export function embeddings(K: Basis, bits: number): bigint[][] {
  const known = precisions(K);
  let rows = known.get(bits);
  if (rows === undefined) {
    const level = Math.max(BASE_BITS, 64 * Math.ceil(bits / 64));
    if (level === bits) rows = evaluateBasis(K, bits);
    else {
      const dropped = BigInt(level - bits);
      const half = 1n << (dropped - 1n);
      rows = embeddings(K, level).map((row) => row.map((c) => (c + half) >> dropped));
    }
    known.set(bits, rows);
  }
  return rows;
}

/** The embeddings as doubles, each off by at most one rounding and 2⁻²⁵⁶. Huge entries are infinite. */
export const approximateEmbeddings = cached(
  (K: Basis) => K.basis,
  (K): readonly (readonly number[])[] => {
    const unit = Number(1n << BigInt(BASE_BITS));
    return embeddings(K, BASE_BITS).map((row) => row.map((c) => Number(c) / unit));
  },
);

/** The factors on the columns of `embeddings` that make the square of the Euclidean length T₂. */
export const placeWeights = (degree: number, real: number): number[] =>
  Array.from({ length: degree }, (_, j) => (j < real ? 1 : Math.SQRT2));
