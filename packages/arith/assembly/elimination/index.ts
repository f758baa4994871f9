// Structured Gaussian elimination over ℤ with pivots ±1, lightest column first.
import {
  addToRow,
  at,
  columnCount,
  counts,
  entry,
  layOut,
  put,
  rowCount,
  rowsMeeting,
  takeRow,
  weights,
} from "./matrix";

/** No pivot is taken that would add more than this to a row's weight. */
const GROWTH_LIMIT: i64 = 1 << 26;
/** Entries to visit, and integers to report, before the caller has its turn. */
const WORK_PER_CALL = 10_000_000;
const REPORT_PER_CALL = 8192;
const HEAD = 6;

/**
 * Rows pass in and out through this, as pairs (column, value). `eliminate` leaves a record for each pivot: its row,
 * column, sign and weight; the lengths of two lists; the row as pairs; and pairs (target row, multiple subtracted).
 */
export let report: usize = 0;
let reported = 0;
let work = 0;

/** The caller's number for each row. */
let labels: usize = 0;
/** The columns that have not been tried since the list was filled. */
let open: usize = 0;
let openCount = 0;
let hasPivoted = false;
let meeting: usize = 0;
let discarded: usize = 0;

/** Returns the bytes of memory that a matrix needs. They must be zero from `report` on. */
export function configure(rows: i32, columns: i32): usize {
  report = (__heap_base + 15) & ~15;
  labels = report + ((REPORT_PER_CALL + HEAD + 2 * (rows + columns)) << 2);
  open = labels + (rows << 2);
  meeting = open + (columns << 2);
  discarded = meeting + (rows << 2);
  openCount = 0;
  hasPivoted = true;
  return layOut(rows, columns, discarded + (columns << 3));
}

export function writeRow(row: i32, label: i32, length: i32): void {
  put(labels, row, label);
  addToRow(row, 1, report, length);
}

/** The number of the row's pairs, or −1 if it has left the matrix. */
export function readRow(row: i32): i32 {
  return at(weights, row) < 0 ? -1 : takeRow(row, report);
}

/** Clears a column with the row in `pairs`. Appends the pairs (target row, multiple), and returns their number. */
export function clearColumn(column: i32, sign: i32, weight: i32, pairs: usize, length: i32): i32 {
  const met = rowsMeeting(column, meeting);
  let targets = 0;
  for (let i = 0; i < met; i++) {
    const row = at(meeting, i);
    const multiple = entry(row, column) * sign;
    if (i64(abs(multiple)) * weight + at(weights, row) > i32.MAX_VALUE) {
      takeRow(row, discarded);
      continue;
    }
    addToRow(row, -multiple, pairs, length);
    put(pairs, 2 * (length + targets), at(labels, row));
    put(pairs, 2 * (length + targets++) + 1, multiple);
  }
  return targets;
}

/** The lightest row with ±1 in a column, or −1 if none will do. */
function choosePivot(column: i32): i32 {
  let best = -1;
  let greatest = 0;
  for (let i = 0, met = rowsMeeting(column, meeting); i < met; i++) {
    const row = at(meeting, i);
    const size = abs(entry(row, column));
    greatest = max(greatest, size);
    if (size === 1 && (best < 0 || at(weights, row) < at(weights, best))) best = row;
  }
  return best >= 0 && i64(at(weights, best)) * greatest <= GROWTH_LIMIT ? best : -1;
}

function pivotOn(row: i32, column: i32): void {
  const record = report + (reported << 2);
  const pairs = record + (HEAD << 2);
  const sign = entry(row, column);
  const weight = at(weights, row);
  const length = takeRow(row, pairs);
  const targets = clearColumn(column, sign, weight, pairs, length);
  put(record, 0, at(labels, row));
  put(record, 1, column);
  put(record, 2, sign);
  put(record, 3, weight);
  put(record, 4, length);
  put(record, 5, targets);
  reported += HEAD + 2 * (length + targets);
  work += length * targets;
  hasPivoted = true;
}

/** A column that had no pivot is tried again once others have changed the matrix. */
function reopen(): void {
  if (!hasPivoted) return;
  hasPivoted = false;
  for (let column = 0; column < columnCount; column++) if (at(counts, column) > 0) put(open, openCount++, column);
}

function takeLightestColumn(): i32 {
  let lightest = --openCount;
  let least = at(counts, at(open, lightest));
  for (let i = openCount - 1; i >= 0; i--) {
    const count = at(counts, at(open, i));
    if (count >= least) continue;
    least = count;
    lightest = i;
  }
  const column = at(open, lightest);
  put(open, lightest, at(open, openCount));
  return column;
}

/** Goes on for a while. Returns the number of integers reported, or −1 if there was nothing left to try. */
export function eliminate(): i32 {
  if (openCount === 0) reopen();
  if (openCount === 0) return -1;
  reported = 0;
  for (work = 0; openCount > 0 && work < WORK_PER_CALL && reported < REPORT_PER_CALL; work += openCount + rowCount) {
    const column = takeLightestColumn();
    const row = choosePivot(column);
    if (row >= 0) pivotOn(row, column);
  }
  return reported;
}
