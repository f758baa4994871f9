import { Interval, logarithm, ROUNDOFF } from "@buchmann/arith";
import { type FieldDescription, primeBlocks, smallPrimeTypes } from "@buchmann/primes";
import type { Run } from "../types.ts";

/** Several sums of terms that are never negative, taken over the prime ideal powers of a field. */
export interface Terms {
  readonly size: number;
  /** A bound on the relative error of each term. */
  readonly error: number;
  /** Adds the terms of `count` powers 𝔭ᵐ of norm q. `logNorm` is log N𝔭, within 16 roundoffs. */
  add(totals: Float64Array, count: number, q: number, logNorm: number, m: number): void;
}

/** Covers all terms that are dropped for being too small for a double. */
const UNDERFLOW = 1e-280;

/** Enclosed sums over the norms below a cutoff. Each call goes on from the nearest earlier cutoff below its own. */
export class PrimeSums {
  private readonly known: { readonly cutoff: number; readonly sums: readonly Interval[] }[];
  private readonly totals: Float64Array;

  constructor(
    private readonly field: FieldDescription,
    private readonly terms: Terms,
  ) {
    this.known = [{ cutoff: 2, sums: new Array(terms.size).fill(Interval.of(0)) }];
    this.totals = new Float64Array(terms.size);
  }

  async below(cutoff: number, { control, onProgress }: Run): Promise<readonly Interval[]> {
    const { field } = this;
    let start = this.known[0];
    for (const entry of this.known) if (entry.cutoff <= cutoff && entry.cutoff > start.cutoff) start = entry;
    if (cutoff <= start.cutoff) return start.sums;

    const small = await smallPrimeTypes(field, cutoff, control);
    let sums = this.flush(start.sums, this.addHigherPowers(small.primes, small.types, start.cutoff, cutoff));
    for await (const { to, primes, counts } of primeBlocks(field, start.cutoff, cutoff, control)) {
      this.addPrimes(primes, counts);
      sums = this.flush(sums, primes.length);
      onProgress?.({ done: Math.min(to, cutoff), cutoff });
      await control.pause();
    }
    this.known.push({ cutoff, sums });
    return sums;
  }

  private addPrimes(primes: Uint32Array, counts: Int16Array): void {
    const { terms, totals } = this;
    for (let i = 0; i < primes.length; i++) {
      if (counts[i] > 0) terms.add(totals, counts[i], primes[i], logarithm(primes[i]), 1);
    }
  }

  /** Adds the powers whose norm is in [from, to) and is not prime. Returns the number of additions. */
  private addHigherPowers(primes: Uint32Array, types: readonly (readonly number[])[], from: number, to: number) {
    let additions = 0;
    for (let i = 0; i < primes.length; i++) {
      const p = primes[i];
      for (let q = p * p, exponent = 2; q < to; q *= p, exponent++) {
        if (q < from) continue;
        for (const f of types[i]) {
          if (exponent % f !== 0) continue;
          let norm = p;
          for (let j = 1; j < f; j++) norm *= p;
          this.terms.add(this.totals, 1, q, logarithm(norm), exponent / f);
          additions++;
        }
      }
    }
    return additions;
  }

  /** Moves the totals into the enclosures. Adding k terms of one sign errs by less than 2k roundoffs of their sum. */
  private flush(sums: readonly Interval[], additions: number): readonly Interval[] {
    if (additions === 0) return sums;
    const error = 2 * (this.terms.error + additions * ROUNDOFF);
    const next = sums.map((sum, i) => sum.plus(Interval.ball(this.totals[i], this.totals[i] * error + UNDERFLOW)));
    this.totals.fill(0);
    return next;
  }
}
