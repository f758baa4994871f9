// A dense matrix of 32-bit integers that knows where its nonzero entries are.

export let rowCount = 0;
export let columnCount = 0;
/** For each column, its nonzero entries. */
export let counts: usize = 0;
/** For each row, the sum of its entries' sizes. A row that has left the matrix is cleared, and has weight −1. */
export let weights: usize = 0;

let entries: usize = 0;
let stride: usize = 0;
/** For each column, a bit for every row in which it has ever been nonzero. */
let marks: usize = 0;
let markStride: usize = 0;

/** Lays the matrix out from `start`, in memory that is zero, and returns where it ends. */
export function layOut(rows: i32, columns: i32, start: usize): usize {
  rowCount = rows;
  columnCount = columns;
  stride = usize((columns + 3) & ~3) << 2;
  markStride = usize((rows + 63) >> 6) << 3;
  entries = (start + 15) & ~15;
  marks = entries + rows * stride;
  counts = marks + columns * markStride;
  weights = counts + (columns << 2);
  return weights + (rows << 2);
}

export function at(list: usize, i: i32): i32 {
  return load<i32>(list + (i << 2));
}

export function put(list: usize, i: i32, value: i32): void {
  store<i32>(list + (i << 2), value);
}

export function entry(row: i32, column: i32): i32 {
  return at(entries + row * stride, column);
}

/** Adds a multiple of `count` pairs (column, value) to a row, whose weight must stay below 2³¹. */
export function addToRow(row: i32, multiple: i32, pairs: usize, count: i32): void {
  const start = entries + row * stride;
  let weight = at(weights, row);
  for (let pair = pairs; pair < pairs + (count << 3); pair += 8) {
    const column = load<i32>(pair);
    const before = at(start, column);
    const after = before + multiple * load<i32>(pair, 4);
    put(start, column, after);
    weight += abs(after) - abs(before);
    if (before !== 0 && after !== 0) continue;
    put(counts, column, at(counts, column) + i32(after !== 0) - i32(before !== 0));
    const mark = marks + column * markStride + (row >> 3);
    store<u8>(mark, i32(load<u8>(mark)) | (1 << (row & 7)));
  }
  put(weights, row, weight);
}

/** Takes a row out of the matrix, writes its nonzero entries as pairs (column, value), and returns their number. */
export function takeRow(row: i32, pairs: usize): i32 {
  const start = entries + row * stride;
  let count = 0;
  for (let first = 0; first < columnCount; first += 4) {
    if (!v128.any_true(v128.load(start + (first << 2)))) continue;
    for (let column = first; column < first + 4; column++) {
      if (at(start, column) === 0) continue;
      put(pairs, 2 * count, column);
      put(pairs, 2 * count++ + 1, at(start, column));
      put(counts, column, at(counts, column) - 1);
      put(start, column, 0);
    }
  }
  put(weights, row, -1);
  return count;
}

/** Lists the rows that are nonzero in a column, and returns their number. */
export function rowsMeeting(column: i32, list: usize): i32 {
  let count = 0;
  for (let first = 0; first < rowCount; first += 64) {
    for (let bits = load<u64>(marks + column * markStride + (first >> 3)); bits !== 0; bits &= bits - 1) {
      const row = first + i32(ctz(bits));
      if (entry(row, column) !== 0) put(list, count++, row);
    }
  }
  return count;
}
