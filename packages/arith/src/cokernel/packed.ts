// Kronecker substitution: a vector is packed into one integer, so that a linear combination of vectors costs one
// BigInt operation for each vector and not for each entry.
import { bitLength } from "../integer/index.ts";

export type Rows = readonly (readonly bigint[])[];

/** Σ vector[i]·2^(i·width). */
export function pack(vector: readonly bigint[], width: number): bigint {
  const shift = BigInt(width);
  let packed = 0n;
  for (let i = vector.length - 1; i >= 0; i--) packed = (packed << shift) + vector[i];
  return packed;
}

/** The inverse of `pack`, for entries below 2^(width − 1) in size. */
export function unpack(packed: bigint, length: number, width: number): bigint[] {
  const shift = BigInt(width);
  const vector: bigint[] = [];
  let rest = packed;
  for (let i = 0; i < length; i++) {
    const entry = BigInt.asIntN(width, rest);
    vector.push(entry);
    rest = (entry < 0n ? rest - entry : rest) >> shift;
  }
  return vector;
}

/** The bit length of the entry that is greatest in size. */
export function entryBits(rows: Rows): number {
  let most = 0n;
  let least = 0n;
  for (const row of rows) {
    for (const entry of row) {
      if (entry > most) most = entry;
      else if (entry < least) least = entry;
    }
  }
  return bitLength(most > -least ? most : least);
}

/** The matrix product. Rows of `left` may be short: the entries that they lack are zero. */
export function matrixProduct(left: Rows, right: Rows): bigint[][] {
  const width = entryBits(left) + entryBits(right) + 34 - Math.clz32(right.length);
  const packed = right.map((row) => pack(row, width));
  return left.map((row) => {
    let sum = 0n;
    for (let j = 0; j < row.length; j++) if (row[j] !== 0n) sum += row[j] * packed[j];
    return unpack(sum, right[0]?.length ?? 0, width);
  });
}

export function identityRows(size: number): bigint[][] {
  const rows: bigint[][] = [];
  for (let i = 0; i < size; i++) {
    const row = new Array<bigint>(size).fill(0n);
    row[i] = 1n;
    rows.push(row);
  }
  return rows;
}

/** The first `length` columns, as rows. */
export function columnsOf(rows: Rows, length: number): bigint[][] {
  const columns: bigint[][] = [];
  for (let j = 0; j < length; j++) columns.push(rows.map((row) => row[j] ?? 0n));
  return columns;
}
