import { center, combine, montgomery, negate, one, productHigh, productLow } from "./lanes";

/**
 * The degree of gcd(f, a − x) in each lane, for f monic of degree n ≥ 2. If `whole`, a multiple of the gcd is left at
 * `work`, highest term first. Uses 2n + 2 vectors there.
 *
 * Bernstein and Yang's division steps on the reversed polynomials need no branch and no inverse, so the lanes stay
 * together: after 2n − 1 steps the degree is δ/2.
 */
export function gcdDegree(f: usize, a: usize, size: usize, whole: bool, work: usize): v128 {
  const zero = i32x4.splat(0);
  const other = work + size + 16;
  v128.store(work, one);
  for (let k: usize = 0; k < size; k += 16) {
    v128.store(work + size - k, v128.load(f + k));
    v128.store(other + size - 16 - k, v128.load(a + k));
  }
  v128.store(other + size - 32, combine(v128.load(a, 16), one, negate(one), one));
  v128.store(other + size, zero);

  let delta = i32x4.splat(1);
  for (let remaining = size + size - 16; remaining > 0; remaining -= 16) {
    const lead = v128.load(work);
    const otherLead = v128.load(other);
    const opposite = negate(otherLead);
    const swap = v128.and(i32x4.gt_s(delta, zero), i32x4.ne(otherLead, zero));
    delta = i32x4.add(v128.bitselect(i32x4.neg(delta), delta, swap), i32x4.splat(1));
    v128.store(work, v128.bitselect(otherLead, lead, swap));
    // A coefficient further out than there are steps left never reaches the front.
    const last = whole ? size : min(size, remaining - 16);
    for (let k: usize = 16; k <= last; k += 16) {
      const b = v128.load(work + k);
      const c = v128.load(other + k);
      const low = i64x2.add(productLow(lead, c), productLow(opposite, b));
      const high = i64x2.add(productHigh(lead, c), productHigh(opposite, b));
      v128.store(work + k, v128.bitselect(c, b, swap));
      v128.store(other + k - 16, center(montgomery(low, high)));
    }
  }
  return i32x4.shr_s(delta, 1);
}
