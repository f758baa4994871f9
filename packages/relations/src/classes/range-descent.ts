import { abs, modSmall } from "@buchmann/arith";
import { type DoubleEmbeddings, type Field, norm, type PrimeIdeal, primeOfRoot, primesAbove } from "@buchmann/field";
import { primesBelow, primesBetween, rootsModulo } from "@buchmann/primes";
import { poll } from "@buchmann/runtime";
import { logRadius } from "../lattice/geometry.ts";
import { SearchKernel } from "../lattice/kernel.ts";
import { normRange } from "./norm-range.ts";

/** The prime ideals with `known` < norm ≤ `bound` are wanted. */
export interface RangeContext {
  readonly K: Field;
  readonly places: DoubleEmbeddings;
  readonly known: number;
  readonly bound: number;
}

/** The rational primes with from ≤ p < to. */
export type PrimeRange = readonly [from: number, to: number];

const TRIAL_BOUND = 1000;
/** The numbers of short vectors tried in a first and a second attempt. */
const ATTEMPTS = [30, 1500];

/** Whether the coordinates are safe integers, and those of a member of the prime ideal. */
function isMember({ p, residues }: PrimeIdeal, coordinates: Float64Array): boolean {
  const n = coordinates.length;
  for (let row = 0; row < residues.length; row += n) {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const x = coordinates[i];
      if (!Number.isInteger(x) || Math.abs(x) > 2 ** 52) return false;
      sum = modSmall(sum + modSmall(x, p) * residues[row + i], p);
    }
    if (sum !== 0) return false;
  }
  return true;
}

/**
 * Shows of each prime ideal 𝔭 that its class lies in the group that those of smaller norm generate, by a member α for
 * which (α)/𝔭 has only prime factors of smaller norm. No relation is kept, and most need no factoring.
 */
export class RangeDescent {
  private readonly kernel: SearchKernel;
  private readonly trialPrimes = primesBelow(TRIAL_BOUND);
  private readonly logRadii: number[];

  constructor(private readonly context: RangeContext) {
    this.kernel = new SearchKernel(context.K, context.places, []);
    this.logRadii = ATTEMPTS.map((count) => logRadius(context.K, count));
  }

  /** The prime ideals above this range that resisted. */
  run([from, to]: PrimeRange): PrimeIdeal[] {
    const { K, known, bound } = this.context;
    const { kernel } = this;
    const primes = primesBetween(from, to);
    const roots = rootsModulo(K.monic, primes);
    kernel.load();
    kernel.setWeights(new Array<number>(K.degree).fill(0));
    kernel.exports.startIdeal();
    kernel.exports.reweigh(false);
    kernel.exports.saveIdeal();
    kernel.exports.setSmoothness(0, 2 ** 53);
    kernel.exports.setEarlyAbort(1, 1);

    const special = K.index * K.discriminant;
    const resisting: PrimeIdeal[] = [];
    for (const [i, p] of primes.entries()) {
      if (i % 64 === 0) poll();
      let ideals: readonly PrimeIdeal[];
      if (p * p <= bound || special % BigInt(p) === 0n) ideals = primesAbove(K, p);
      // Where p splits completely, the last ideal is p over the others.
      else ideals = roots[i].slice(0, K.degree - 1).map((root) => primeOfRoot(K, p, 1, root));
      for (const P of ideals) {
        if (P.norm > known && P.norm <= bound && P.f < K.degree && !this.descends(P)) resisting.push(P);
      }
    }
    return resisting;
  }

  private descends(P: PrimeIdeal): boolean {
    const { kernel } = this;
    const { exports } = kernel;
    exports.restoreIdeal();
    if (!kernel.multiplyBy(P)) return false;
    exports.setIdealNorm(P.norm, 0);
    for (let attempt = 0; attempt < ATTEMPTS.length; attempt++) {
      const radius = Math.exp(this.logRadii[attempt] + Math.log(P.norm) / this.context.K.degree);
      exports.beginEnumeration(Math.max(radius, 1.01 * exports.shortest()) ** 2, 2 * ATTEMPTS[attempt]);
      while (exports.nextSmooth()) if (this.hasLowerCofactor(P, kernel.found)) return true;
    }
    return false;
  }

  /** The proof. The kernel's arithmetic has no part in it. */
  private hasLowerCofactor(P: PrimeIdeal, coordinates: Float64Array): boolean {
    const { K, places } = this.context;
    const { lower, upper } = normRange(K, places.high, coordinates);
    if (!(lower > 0 && upper < 2 ** 52 * P.norm) || !isMember(P, coordinates)) return false;
    if (upper < P.norm * P.norm) return true;
    // The cofactor's norm is an integer, and rounding is monotonic.
    const least = Math.ceil(lower / P.norm);
    if (least === Math.floor(upper / P.norm)) return this.hasLowerPrimes(least, P.norm);
    return this.hasLowerPrimes(Number(abs(norm(K, Array.from(coordinates, BigInt))) / BigInt(P.norm)), P.norm);
  }

  /** Whether every prime factor of an ideal with this norm must have a norm below the limit. */
  private hasLowerPrimes(idealNorm: number, limit: number): boolean {
    const { trialPrimes } = this;
    let rest = idealNorm;
    for (let i = 0; i < trialPrimes.length && rest >= limit; i++) {
      const p = trialPrimes[i];
      if (p >= limit) return false;
      // A prime ideal above p has a norm that divides both the ideal's and pⁿ.
      for (let k = 1, greatest = p; Math.round(rest / p) * p === rest; k++, greatest *= p) {
        if (k <= this.context.K.degree && greatest >= limit) return false;
        rest /= p;
      }
    }
    return rest < limit;
  }
}
