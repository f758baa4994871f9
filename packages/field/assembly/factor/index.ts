// Proves factorizations of an algebraic integer α ≠ 0 with coordinates below 2⁵³. Once no exponent exceeds the true
// valuation, (α) = 𝔞·∏𝔭ᵉ with 𝔞 integral, and then 𝔞 = O if |N(α)| < 2·∏N𝔭ᵉ.
import { normUpper } from "./norm";
import {
  BUCKETS,
  buckets,
  columnCount,
  columns,
  degree,
  element,
  exponents,
  NEXT,
  normPrimes,
  PRIME,
  RESIDUE_DEGREE,
  recordOf,
} from "./state";
import { contains, forgetMatrices, valuationUpTo } from "./valuation";

export { normLower, normUpper } from "./norm";
export {
  columns,
  configure,
  divider,
  element,
  exponents,
  normPrimes,
  places,
  products,
  residues,
  table,
} from "./state";

/** Whether the element is nonzero, and its coordinates are safe. */
export function isUsable(): bool {
  let size: f64 = 0;
  for (let i = 0; i < degree; i++) size += abs(load<f64>(element + (i << 3)));
  return size > 0 && size < 9e15;
}

function bucketOf(p: i32): usize {
  return buckets + ((p % BUCKETS) << 2);
}

function residueDegree(column: i32): i32 {
  return load<i32>(recordOf(column), RESIDUE_DEGREE);
}

/** Follows the writing of the table. */
export function indexTable(): void {
  forgetMatrices();
  memory.fill(buckets, 255, 4 * BUCKETS);
  for (let column = columnCount - 1; column >= 0; column--) {
    const bucket = bucketOf(load<i32>(recordOf(column), PRIME));
    store<i32>(recordOf(column), load<i32>(bucket), NEXT);
    store<i32>(bucket, column);
  }
}

/** Whether the first `count` of the `columns`, to their `exponents`, each divide the element. */
export function divides(count: i32): bool {
  for (let j = 0; j < count; j++) {
    const column = load<i32>(columns + (j << 2));
    const exponent = load<i32>(exponents + (j << 2));
    if (!contains(column) || valuationUpTo(column, exponent) < exponent) return false;
  }
  return true;
}

/** Whether rounded arithmetic shows the element's norm to be below twice that of those factors. */
export function exhaustsNorm(count: i32): bool {
  let product: f64 = 1;
  for (let j = 0; j < count; j++) {
    const column = load<i32>(columns + (j << 2));
    const p = f64(load<i32>(recordOf(column), PRIME));
    for (let k = load<i32>(exponents + (j << 2)) * residueDegree(column); k > 0; k--) product *= p;
  }
  return normUpper() < 1.9 * product;
}

function sortDescending(count: i32): void {
  for (let i = 1; i < count; i++) {
    const value = load<f64>(normPrimes + (i << 3));
    let at = normPrimes + (i << 3);
    for (; at > normPrimes && load<f64>(at - 8) < value; at -= 8) store<f64>(at, load<f64>(at - 8));
    store<f64>(at, value);
  }
}

/** Appends factors above p whose norms multiply to p^power, and returns the new count, or −1. */
function factorAbove(p: i32, power: i32, limit: i32, start: i32): i32 {
  let count = start;
  let deficit = power;
  for (let column = load<i32>(bucketOf(p)); column >= 0; column = load<i32>(recordOf(column), NEXT)) {
    if (load<i32>(recordOf(column), PRIME) !== p || residueDegree(column) > deficit || !contains(column)) continue;
    if (column >= limit) return -1;
    store<i32>(columns + (count++ << 2), column);
    deficit -= residueDegree(column);
  }
  for (let j = start; j < count; j++) {
    const column = load<i32>(columns + (j << 2));
    const exponent = valuationUpTo(column, 1 + deficit / residueDegree(column));
    store<i32>(exponents + (j << 2), exponent);
    deficit -= (exponent - 1) * residueDegree(column);
  }
  return deficit === 0 ? count : -1;
}

/**
 * Finds a divisor of the element, on the columns below `limit`, whose norm is the product of the first `length` of the
 * `normPrimes`. Writes it by descending prime, and returns the number of its columns, or −1 if there is none.
 */
export function findDivisor(length: i32, limit: i32): i32 {
  sortDescending(length);
  let count = 0;
  for (let i = 0; i < length && count >= 0; ) {
    const p = load<f64>(normPrimes + (i << 3));
    const first = i;
    while (i < length && load<f64>(normPrimes + (i << 3)) === p) i++;
    count = p >= 2 && p < 67108864 ? factorAbove(i32(p), i - first, limit, count) : -1;
  }
  return count;
}
