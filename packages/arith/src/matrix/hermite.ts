import { poll } from "@buchmann/runtime";
import { extendedGcd, floorDivide, mod } from "../integer/index.ts";
import { type IntegerMatrix, scalarMatrix } from "./integer.ts";

/** Brings each entry of a lower triangular matrix into [0, the diagonal entry above it), in place. */
export function reduceTriangular(rows: bigint[][]): bigint[][] {
  for (let i = 1; i < rows.length; i++) {
    const row = rows[i];
    for (let j = i - 1; j >= 0; j--) {
      const above = rows[j];
      if (row[j] >= 0n && row[j] < above[j]) continue;
      const q = floorDivide(row[j], above[j]);
      for (let k = 0; k <= j; k++) if (above[k] !== 0n) row[k] -= q * above[k];
    }
  }
  return rows;
}

/** The lower triangular Hermite normal form of the lattice that one or more vectors span with modulus·ℤⁿ. */
export function hermiteModulo(vectors: IntegerMatrix, modulus: bigint): bigint[][] {
  const n = vectors[0].length;
  const rows = scalarMatrix(n, modulus);
  for (const vector of vectors) {
    if (n > 8) poll();
    const rest = vector.slice();
    for (let i = n - 1; i >= 0; i--) {
      const entry = mod(rest[i], modulus);
      if (entry === 0n) continue;
      const row = rows[i];
      if (entry % row[i] === 0n) {
        const q = entry / row[i];
        for (let j = 0; j < i; j++) if (row[j] !== 0n) rest[j] -= q * row[j];
        continue;
      }
      const [common, u, v] = extendedGcd(entry, row[i]);
      const a = entry / common;
      const b = row[i] / common;
      for (let j = 0; j < i; j++) {
        const combined = (u * rest[j] + v * row[j]) % modulus;
        rest[j] = (b * rest[j] - a * row[j]) % modulus;
        row[j] = combined;
      }
      row[i] = common;
    }
  }
  return reduceTriangular(rows);
}
