import { ensure, poll } from "@buchmann/runtime";
import type { IntegerMatrix } from "./integer.ts";
import { transpose } from "./small.ts";

/** Bareiss's fraction-free elimination, in place. Returns the determinant of the leading square block. */
function eliminate(a: bigint[][]): bigint {
  const n = a.length;
  let previous = 1n;
  let negative = false;
  for (let k = 0; k < n; k++) {
    if (n > 16) poll();
    let at = k;
    while (at < n && a[at][k] === 0n) at++;
    if (at === n) return 0n;
    const top = a[at];
    if (at !== k) {
      a[at] = a[k];
      a[k] = top;
      negative = !negative;
    }
    for (let i = k + 1; i < n; i++) {
      const row = a[i];
      for (let j = k + 1; j < row.length; j++) row[j] = (row[j] * top[k] - row[k] * top[j]) / previous;
    }
    previous = top[k];
  }
  return negative ? -previous : previous;
}

export const determinant = (rows: IntegerMatrix): bigint => eliminate(rows.map((row) => row.slice()));

/** The rational x with Σ xᵢ·rows[i] = vector, over the determinant of the rows, which must not be 0. */
export function solveLinear(rows: IntegerMatrix, vector: readonly bigint[]): [numerators: bigint[], bigint] {
  const n = rows.length;
  const a = transpose([...rows, vector]);
  const denominator = eliminate(a);
  ensure(denominator !== 0n, "a matrix is invertible");
  const x = a.map((row) => row[n] * denominator);
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) x[i] -= a[i][j] * x[j];
    x[i] /= a[i][i];
  }
  return [x, denominator];
}
