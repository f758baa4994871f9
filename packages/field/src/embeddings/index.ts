import {
  abs,
  bitLength,
  type ComplexRoots,
  type FixedComplex,
  isolateRoots,
  largestSize,
  multiplyMatrices,
  refineRoots,
  rescale,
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

/** Appends zʲ to row j: one entry for a real place, two for a complex one. */
function appendPowers(rows: bigint[][], z: FixedComplex, complex: boolean, bits: bigint): void {
  let re = 1n << bits;
  let im = 0n;
  for (let j = 0; j < rows.length; j++) {
    rows[j].push(re);
    if (complex) {
      rows[j].push(im);
      const next = (re * z.re - im * z.im) >> bits;
      im = (re * z.im + im * z.re) >> bits;
      re = next;
    } else re = (re * z.re) >> bits;
  }
}

function roundRows(rows: bigint[][], bits: number): bigint[][] {
  const dropped = BigInt(bits);
  const half = 1n << (dropped - 1n);
  const round = (c: bigint) => (c + half) >> dropped;
  return rows.map((row) => row.map(round));
}

/**
 * `embeddings` for any elements, without the cache. If z is within one unit of θ and both are at most R ≥ 1 in size,
 * the computed zʲ is within 3jRʲ⁻¹ units of θʲ. The guard bits bring the total below ¼, and rounding adds ½.
 */
export function evaluateBasis({ monic, basis, basisDenominator }: Basis, bits: number): bigint[][] {
  const n = basis.length;
  const isolated = rootsOf(monic);
  const radius = (largestSize(isolated.points.map((z) => abs(z.re) + z.im + 4n)) >> BigInt(isolated.bits)) + 1n;
  const error = BigInt(3 * n) * radius ** BigInt(Math.max(n - 2, 0)) * largestSize(basis.map(sumOfSizes));
  const guard = bitLength(error / basisDenominator + 1n) + 2;
  const working = bits + guard;
  // Two more bits keep each root within one unit after rounding.
  const roots = refineRoots(monic, isolated, working + 2);
  const shift = BigInt(working);
  const powers: bigint[][] = basis.map(() => []);
  for (const point of roots.points) {
    poll();
    appendPowers(powers, rescale(point, working - roots.bits), point.im !== 0n, shift);
  }
  return roundRows(
    multiplyMatrices(basis, powers).map((row) =>
      basisDenominator === 1n ? row : row.map((c) => c / basisDenominator),
    ),
    guard,
  );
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
    rows = level === bits ? evaluateBasis(K, bits) : roundRows(embeddings(K, level), level - bits);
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
