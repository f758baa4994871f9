// Kronecker substitution: a vector is packed into one integer, so that a linear combination of vectors costs one
// BigInt operation for each vector and not for each entry.
import { bitLength } from "../integer/index.ts";

export type Rows = readonly (readonly bigint[])[];

/** Longer vectors are split in halves, or the shifts would cost the square of the length. */
const SHORT = 8;

/** Σ vector[i]·2^(i·width). */
export function pack(vector: readonly bigint[], width: number, from = 0, to = vector.length): bigint {
  if (to - from > SHORT) {
    const middle = (from + to) >> 1;
    return pack(vector, width, from, middle) + (pack(vector, width, middle, to) << BigInt((middle - from) * width));
  }
  const shift = BigInt(width);
  let packed = to > from ? vector[to - 1] : 0n;
  for (let i = to - 2; i >= from; i--) packed = (packed << shift) + vector[i];
  return packed;
}

/** The inverse of `pack`, for entries below 2^(width − 2) in size. It appends them to `vector`. */
export function unpack(packed: bigint, length: number, width: number, vector: bigint[] = []): bigint[] {
  const step = length > SHORT ? length >> 1 : 1;
  const shift = BigInt(step * width);
  let [rest, left] = [packed, length];
  for (; left > step; left -= step) {
    const low = BigInt.asIntN(step * width, rest);
    if (step === 1) vector.push(low);
    else unpack(low, step, width, vector);
    rest = low < 0n ? (rest >> shift) + 1n : rest >> shift;
  }
  if (left > 1) unpack(rest, left, width, vector);
  else if (left === 1) vector.push(rest);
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
  const width = entryBits(left) + entryBits(right) + 35 - Math.clz32(right.length);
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
