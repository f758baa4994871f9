import { instantiate, Random, reserve } from "@buchmann/runtime";
import { wasm } from "../../generated/siqs.ts";
import { invertSmall, mod } from "../integer/index.ts";
import { chooseFactors } from "./leading-coefficient.ts";
import type { Family, Hit, SieveProblem } from "./types.ts";

interface Exports {
  layOut(primes: number): number;
  table(which: number): number;
  factors(): number;
  hits(): number;
  setPolynomial(trace: bigint, norm: bigint, discriminant: number, primes: number): void;
  beginFamily(factors: number, active: number, length: number, trace: number): void;
  beginHits(largeBound: number, pairBound: number, extraBits: number): void;
  sieve(polynomials: number, unsieved: number, slack: number, origin: number, quota: number): number;
  sievedPolynomials(): number;
}

/** At most this many polynomials a family, which keeps a call of the kernel short. */
const MOST_POLYNOMIALS = 512;

/** The self-initialising quadratic sieve, on one thread. */
export class Sieve {
  /** The number of values sieved so far. */
  sieved = 0;
  private readonly kernel = instantiate<Exports>(wasm);
  private readonly words: Int32Array;
  private readonly otherRoots: readonly number[];
  /** The leading coefficient that makes the values least. */
  private readonly bestLeading: number;

  constructor(private readonly problem: SieveProblem) {
    const { trace, norm, primes, roots, tuning } = problem;
    const { kernel } = this;
    const discriminant = Number(trace * trace - 4n * norm);
    this.bestLeading = Math.sqrt(discriminant < 0 ? -discriminant : 2 * discriminant) / tuning.length;
    this.otherRoots = primes.map((p, i) => Number(mod(-trace - BigInt(roots[i]), BigInt(p))));
    reserve(kernel.memory, kernel.layOut(primes.length));
    this.words = new Int32Array(kernel.memory.buffer);
    for (const [i, values] of [primes, roots, this.otherRoots].entries()) this.words.set(values, kernel.table(i) / 4);
    kernel.setPolynomial(BigInt.asIntN(64, trace), BigInt.asIntN(64, norm), discriminant, primes.length);
  }

  search({ serial, forced, active = this.problem.primes.length, quota, breadth }: Family): Hit[] {
    const { primes, roots, tuning, seed, trace } = this.problem;
    const { kernel, words, otherRoots } = this;
    const random = new Random(seed, serial);
    const chosen = forced === undefined ? [] : [forced];
    const stretch = 2 ** (breadth * random.fraction());
    const target = (Math.max(1, this.bestLeading) * stretch) / (forced === undefined ? 1 : primes[forced]);
    const factorSize = tuning.factorSize * 2 ** (breadth * (random.fraction() - 0.5));
    chooseFactors(primes, active, target, factorSize, chosen, random);

    // Primes with two roots come first, and the last of them is never flipped: that would only mirror the values.
    const simple = chosen.filter((i) => roots[i] !== otherRoots[i]);
    const factors = [...simple, ...chosen.filter((i) => roots[i] === otherRoots[i])];
    const a = factors.reduce((product, i) => product * BigInt(primes[i]), 1n);
    const terms = factors.map((i, j) => {
      const q = primes[i];
      const others = a / BigInt(q);
      const inverse = invertSmall(Number(others % BigInt(q)), q);
      const numerators = [(roots[i] * inverse) % q, (otherRoots[i] * inverse) % q];
      if (random.below(2)) numerators.reverse();
      words.set([i, ...numerators], kernel.factors() / 4 + 3 * j);
      return numerators.map((numerator) => others * BigInt(numerator));
    });

    const extraBits = 2 * breadth;
    kernel.beginFamily(factors.length, active, tuning.length, Number(trace));
    kernel.beginHits(tuning.largeBound, tuning.pairBound, extraBits);
    const end = kernel.sieve(
      Math.min(MOST_POLYNOMIALS, 2 ** Math.max(0, simple.length - 1)),
      Math.min(tuning.unsieved, active & ~3),
      Math.log2(Math.max(tuning.largeBound, tuning.pairBound)) + tuning.unsievedBits + extraBits,
      64 * random.below(tuning.length / 64),
      quota,
    );
    this.sieved += kernel.sievedPolynomials() * tuning.length;

    const hits: Hit[] = [];
    for (let at = kernel.hits() / 4; at < end / 4; at += 5 + words[at + 4]) {
      let u = a * BigInt(words[at + 1] - tuning.length / 2);
      for (let j = 0; j < terms.length; j++) u += terms[j][(words[at] >> j) & 1];
      const found: number[] = [];
      for (let k = 0; k < words[at + 4]; k++) found.push(words[at + 5 + k]);
      hits.push({ u, primes: found, large: [words[at + 2], words[at + 3]].filter((p) => p > 1) });
    }
    return hits;
  }
}
