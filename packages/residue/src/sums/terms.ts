import { exponential, ROUNDOFF } from "@buchmann/arith";
import type { Terms } from "./prime-sums.ts";

/** A logarithm and a few operations. */
const PLAIN_ERROR = 32 * ROUNDOFF;

/** An exponent up to 700 with a relative error of 18 roundoffs, the exponential itself, and a factor 2 for N^σ − 1. */
const POWER_ERROR = 2 * (700 * 18 + 32) * ROUNDOFF;

/** Σ log N𝔭/q, Σ log N𝔭 and Σ 1/(mq). */
export const sharpTerms: Terms = {
  size: 3,
  error: PLAIN_ERROR,
  add(totals, count, q, logNorm, m) {
    totals[0] += (count * logNorm) / q;
    totals[1] += count * logNorm;
    totals[2] += count / (m * q);
  },
};

/** Σ 1/(m qˢ) and Σ log N𝔭/√q. */
export function eulerTerms(s: number): Terms {
  return {
    size: 2,
    error: s === 1 ? PLAIN_ERROR : POWER_ERROR,
    add(totals, count, q, logNorm, m) {
      const exponent = s * m * logNorm;
      if (s === 1) totals[0] += count / (m * q);
      else if (exponent < 700) totals[0] += (count * exponential(-exponent)) / m;
      totals[1] += (count * logNorm) / Math.sqrt(q);
    },
  };
}

/** Σ log N𝔭/(N𝔭^σ − 1) over the prime ideals: the first terms of −ζ′/ζ(σ). */
export function logDerivativeTerms(sigma: number): Terms {
  return {
    size: 1,
    error: POWER_ERROR,
    add(totals, count, _q, logNorm, m) {
      if (m === 1 && sigma * logNorm < 700) totals[0] += (count * logNorm) / (exponential(sigma * logNorm) - 1);
    },
  };
}

/** −Σ weight(N𝔭)·log(1 − 1/N𝔭) over the prime ideals. Nothing is proved from it, so it states no error. */
export function eulerProductTerms(weight: (norm: number) => number): Terms {
  return {
    size: 1,
    error: 0,
    add(totals, count, q, _logNorm, m) {
      if (m === 1) totals[0] -= count * weight(q) * Math.log1p(-1 / q);
    },
  };
}
