import type { Rows } from "../cokernel/index.ts";
import { abs, isqrt } from "../integer/index.ts";
import { determinant } from "../matrix/index.ts";
import type { Range } from "./range.ts";

/**
 * The size of the determinant of every square matrix whose row i is within errors[i]/2^point of rows[i]/2^point, entry
 * by entry. By multilinearity and Hadamard's inequality, |det(A + E) − det A| ≤ ∏(‖aᵢ‖ + ‖eᵢ‖) − ∏‖aᵢ‖, which
 * only grows when the lengths are rounded up.
 */
export function determinantRange(rows: Rows, errors: readonly bigint[], point: number): Range {
  const rootOfSize = BigInt(Math.ceil(Math.sqrt(rows.length)));
  let plain = 1n;
  let perturbed = 1n;
  rows.forEach((row, i) => {
    const length = isqrt(row.reduce((sum, entry) => sum + entry * entry, 0n)) + 1n;
    plain *= length;
    perturbed *= length + rootOfSize * errors[i];
  });
  const middle = rows.length === 0 ? 1n : abs(determinant(rows.map((row) => [...row])));
  return { lower: middle - (perturbed - plain), upper: middle + (perturbed - plain), point: point * rows.length };
}
