import { abs, modSmall, mulModSmall, roundDown, roundUp } from "@buchmann/arith";
import { type DoubleEmbeddings, Factorizer, type Field, norm, type PrimeIdeal, primesAbove } from "@buchmann/field";
import { primesBelow, primesBetween } from "@buchmann/primes";
import { poll, Random } from "@buchmann/runtime";
import { logDiscriminant, logRadius } from "../lattice/geometry.ts";
import { SearchKernel } from "../lattice/kernel.ts";
import { primeAtRoot, rootsAt } from "./degree-one.ts";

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
const ANCHOR_BOUND = 200;
const MOST_ANCHORS = 8;
/** The lattices tried for one prime, and the short vectors in each. */
const ATTEMPTS = 60;
const CANDIDATES = 40;

/** Whether the coordinates are safe integers, and those of a member of the prime ideal. */
function isMember({ p, residues }: PrimeIdeal, coordinates: Float64Array): boolean {
  const n = coordinates.length;
  for (let row = 0; row < residues.length; row += n) {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const x = coordinates[i];
      if (!Number.isInteger(x) || Math.abs(x) > 2 ** 52) return false;
      sum = modSmall(sum + mulModSmall(modSmall(x, p), residues[row + i], p), p);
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
  private readonly factorizer: Factorizer;
  private readonly trialPrimes = primesBelow(TRIAL_BOUND);
  private readonly logUnitRadius: number;
  private readonly logCovolume: number;
  /** Small prime ideals, ascending by norm. */
  private readonly anchors: PrimeIdeal[];

  constructor(private readonly context: RangeContext) {
    const { K, places } = context;
    this.kernel = new SearchKernel(K, places, []);
    this.factorizer = new Factorizer(K, places.high);
    this.logUnitRadius = logRadius(K, CANDIDATES);
    this.logCovolume = logDiscriminant(K) / 2;
    this.anchors = Array.from(primesBelow(ANCHOR_BOUND), (p) => primesAbove(K, p))
      .flat()
      .filter(({ f, norm }) => f < K.degree && norm < ANCHOR_BOUND)
      .sort((P, Q) => P.norm - Q.norm);
  }

  /** The prime ideals above this range that resisted. */
  run([from, to]: PrimeRange): PrimeIdeal[] {
    const { K, known, bound } = this.context;
    const { kernel } = this;
    const primes = Array.from(primesBetween(from, to));
    const roots = rootsAt(K, primes);
    // The basis starts with 1, so the kernel multiplies no two residues, and copes with primes past 2²⁶.
    kernel.load();
    kernel.setWeights(new Array<number>(K.degree).fill(0));
    kernel.exports.startIdeal();
    kernel.exports.reweigh(false);
    kernel.exports.saveIdeal();
    kernel.exports.setSmoothness(0, 2 ** 53);
    kernel.exports.setEarlyAbort(1, 1);

    const resisting: PrimeIdeal[] = [];
    for (const [i, p] of primes.entries()) {
      if (i % 64 === 0) poll();
      let ideals: readonly PrimeIdeal[];
      if (p * p <= bound || K.index % BigInt(p) === 0n) ideals = primesAbove(K, p);
      // Where p splits completely, the last ideal is p over the others.
      else ideals = roots[i].slice(0, K.degree - 1).map((root) => primeAtRoot(K, p, root));
      for (const P of ideals) {
        if (P.norm > known && P.norm <= bound && P.f < K.degree && !this.descends(P)) resisting.push(P);
      }
    }
    return resisting;
  }

  /**
   * The short vectors of a prime far below √|Δ| lie in a subfield, and its others are long. Small primes are multiplied
   * in to give the lattice an ordinary shape, and to vary it after a failure.
   */
  private descends(P: PrimeIdeal): boolean {
    const { kernel, anchors } = this;
    const { exports } = kernel;
    const n = this.context.K.degree;
    const choices = anchors.findLastIndex(({ norm }) => norm < P.norm) + 1;
    let random: Random | undefined;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      exports.restoreIdeal();
      let isInRange = kernel.multiplyBy(P);
      const factors = [P];
      let idealNorm = P.norm;
      for (let draws = 0; isInRange && choices > 0 && draws < MOST_ANCHORS; draws++) {
        const isBalanced = Math.log(exports.shortest()) > (this.logCovolume + Math.log(idealNorm)) / n - 1.2;
        if (isBalanced && draws >= Math.min(attempt, 2)) break;
        random ??= new Random(P.p);
        const anchor = anchors[random.below(choices)];
        if (factors.includes(anchor)) continue;
        isInRange = kernel.multiplyBy(anchor);
        factors.push(anchor);
        idealNorm *= anchor.norm;
      }
      if (!isInRange) continue;
      exports.setIdealNorm(idealNorm, 0);
      const radius = Math.exp(this.logUnitRadius + Math.log(idealNorm) / n);
      exports.beginEnumeration(Math.max(radius, 1.01 * exports.shortest()) ** 2, 2 * CANDIDATES);
      while (exports.nextSmooth()) if (this.hasLowerCofactor(factors, kernel.found)) return true;
    }
    return false;
  }

  /**
   * The proof, in which the kernel's arithmetic has no part: the element lies in each of these distinct primes, and
   * what is left of its ideal has only prime factors of smaller norm than the first.
   */
  private hasLowerCofactor(factors: readonly PrimeIdeal[], coordinates: Float64Array): boolean {
    const { K } = this.context;
    const limit = factors[0].norm;
    let { lower, upper } = this.factorizer.normRange(coordinates);
    for (const { norm } of factors) {
      lower = roundDown(lower / norm);
      upper = roundUp(upper / norm);
    }
    if (!(lower > 0 && upper < 2 ** 52)) return false;
    let cofactorNorm = Math.floor(upper);
    if (upper >= limit && cofactorNorm - 1 >= lower) {
      const exact = abs(norm(K, Array.from(coordinates, BigInt)));
      cofactorNorm = Number(factors.reduce((rest, P) => rest / BigInt(P.norm), exact));
    }
    return this.hasLowerPrimes(cofactorNorm, limit) && factors.every((P) => isMember(P, coordinates));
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
