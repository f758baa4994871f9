// JavaScript does not specify the accuracy of Math.log and Math.exp. These use only IEEE +, −, × and ÷.
// In the error bounds, u = 2⁻⁵³.

/** 16u: a bound on the relative error of `logarithm` and `exponential`. */
export const ELEMENTARY_ERROR = 8 * Number.EPSILON;

const bits = new DataView(new ArrayBuffer(8));
const TWO_TO_64 = 4294967296 * 4294967296;
/** The first 32 bits of log 2, so that its small multiples are exact, and the rest. */
const LOG2_HEAD = 2977044471 / 4294967296;
const LOG2_TAIL = 1.9082149292705877e-10;

/**
 * log x for x ≥ 0, with relative error below `ELEMENTARY_ERROR`.
 *
 * With x = 2ᵉm, √½ ≤ m ≤ √2 and z = (m − 1)/(m + 1), log m = 2z Σ z²ᵏ/(2k + 1). As z² < 0.03, the terms past k = 10 are
 * below u/100. z is within 2u, the series within 1.3u, and so log m within 5u; e·log 2 is within 2u. Their sum is at
 * least |log m| and at least half of |e·log 2|, which gives 5u + 4u + u in all.
 */
export function logarithm(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : NaN;
  const subnormal = x < 1e-300;
  bits.setFloat64(0, subnormal ? x * TWO_TO_64 : x);
  const head = bits.getUint32(0);
  bits.setUint32(0, (head & 0xfffff) | 0x3ff00000);
  let m = bits.getFloat64(0);
  let e = (head >>> 20) - (subnormal ? 1087 : 1023);
  if (m > Math.SQRT2) {
    m /= 2;
    e++;
  }
  const z = (m - 1) / (m + 1);
  const y = z * z;
  const tail = 1 / 11 + y * (1 / 13 + y * (1 / 15 + y * (1 / 17 + y * (1 / 19 + y / 21))));
  return e * Math.LN2 + 2 * z * (1 + y * (1 / 3 + y * (1 / 5 + y * (1 / 7 + y * (1 / 9 + y * tail)))));
}

/**
 * eˣ for |x| ≤ 708, with relative error below `ELEMENTARY_ERROR`.
 *
 * r = x − k·log 2 lies in [−0.35, 0.35] and is within u of the truth. The Taylor terms past r¹⁴ are below u/100. Each
 * Horner step adds at most 3u and scales the error it receives by at most 0.42, so the sum is within 6u.
 */
export function exponential(x: number): number {
  const k = Math.round(x / Math.LN2);
  const r = x - k * LOG2_HEAD - k * LOG2_TAIL;
  let sum = 1;
  for (let i = 14; i >= 1; i--) sum = 1 + (sum * r) / i;
  bits.setUint32(0, (k + 1023) << 20);
  bits.setUint32(4, 0);
  return sum * bits.getFloat64(0);
}
