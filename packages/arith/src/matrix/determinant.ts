import { poll } from "@buchmann/runtime";

/** The determinant of a square matrix, by Bareiss's fraction-free elimination. */
export function determinant(rows: readonly (readonly bigint[])[]): bigint {
  const n = rows.length;
  const a = rows.map((row) => row.slice());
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
      negative = !negative;
    }
    for (let i = k + 1; i < n; i++) {
      const row = a[i];
      for (let j = k + 1; j < n; j++) row[j] = (row[j] * top[k] - row[k] * top[j]) / previous;
    }
    previous = top[k];
  }
  return negative ? -previous : previous;
}
