import { poll } from "@buchmann/runtime";
import { extendedGcd, gcd } from "../integer/index.ts";
import { identityRows, type Rows } from "./packed.ts";

/** A unimodular map (x, y) ↦ (ax + by, cx + dy). */
type Step = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

function gcdStep(pivot: bigint, entry: bigint): Step {
  const [g, u, v] = extendedGcd(pivot, entry);
  return [u, v, -entry / g, pivot / g];
}

function clearColumn(rows: bigint[][], k: number, modulus: bigint): void {
  const top = rows[k];
  for (let i = k + 1; i < rows.length; i++) {
    const row = rows[i];
    if (row[k] === 0n) continue;
    if (top[k] !== 0n && row[k] % top[k] === 0n) {
      const q = row[k] / top[k];
      row[k] = 0n;
      for (let j = k + 1; j < row.length; j++) row[j] = (row[j] - q * top[j]) % modulus;
      continue;
    }
    const [a, b, c, d] = gcdStep(top[k], row[k]);
    for (let j = k; j < row.length; j++) {
      const x = top[j];
      top[j] = (a * x + b * row[j]) % modulus;
      row[j] = (c * x + d * row[j]) % modulus;
    }
  }
}

/** Clears row k, whose column is clear. Stops and returns false as soon as that column has been disturbed. */
function clearRow(rows: bigint[][], transform: bigint[][], k: number, modulus: bigint): boolean {
  const top = rows[k];
  for (let j = k + 1; j < top.length; j++) {
    if (top[j] === 0n) continue;
    if (top[k] !== 0n && top[j] % top[k] === 0n) {
      const q = top[j] / top[k];
      top[j] = 0n;
      for (const row of transform) row[j] = (row[j] - q * row[k]) % modulus;
      continue;
    }
    const [a, b, c, d] = gcdStep(top[k], top[j]);
    for (const row of [...rows.slice(k), ...transform]) {
      const x = row[k];
      row[k] = (a * x + b * row[j]) % modulus;
      row[j] = (c * x + d * row[j]) % modulus;
    }
    return false;
  }
  return true;
}

/**
 * The Smith form of the lattice L that the rows span together with modulus·ℤ^size: positive divisors s₀ | s₁ | … of
 * the modulus, and a matrix W, invertible modulo it, such that x lies in L exactly when every sᵢ divides (xW)ᵢ.
 */
export function smithModulo(given: Rows, size: number, modulus: bigint): { divisors: bigint[]; transform: bigint[][] } {
  const rows = given.map((row) => row.map((entry) => entry % modulus));
  while (rows.length < size) rows.push(new Array<bigint>(size).fill(0n));
  const transform = identityRows(size);
  const divisors: bigint[] = [];
  while (divisors.length < size) {
    poll();
    const k = divisors.length;
    clearColumn(rows, k, modulus);
    if (!clearRow(rows, transform, k, modulus)) continue;
    const divisor = gcd(rows[k][k], modulus);
    const stray = divisor === 1n ? undefined : rows.find((row, i) => i > k && row.some((x) => x % divisor !== 0n));
    if (stray === undefined) divisors.push(divisor);
    else rows[k] = stray.map((entry, j) => (j === k ? divisor % modulus : entry));
  }
  return { divisors, transform };
}
