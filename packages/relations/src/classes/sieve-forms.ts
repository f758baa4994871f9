import { abs, bitLength, combineRows, gcd, invertSmall, modSmall, residuesOf } from "@buchmann/arith";
import { type Integral, idealOfPrime, multiplyIdeals, type PrimeIdeal, reducedIdealBasis } from "@buchmann/field";
import { Random } from "@buchmann/runtime";
import { smoothChance } from "../lattice/geometry.ts";
import type { CofactorProblem, Proposal, Proposals } from "./types.ts";

/** The sieve covers −REACH ≤ x < REACH and 0 < y ≤ REACH. */
const REACH = 256;
const WIDTH = 2 * REACH;
const LEAST_SIEVED = 20;
/** Bits left to small primes, to prime powers and to the spread of the values. */
const SLACK_BITS = 16;
const MOST_ROUNDS = 200_000;

/** Adds log₂ p at the points (x, y) for which the prime ideal contains x·first + y·second. */
function sievePrime(cells: Uint8Array, { p, residues }: PrimeIdeal, basis: readonly Integral[]): void {
  const [first, second] = basis.map((vector) => {
    const [constant, linear] = residuesOf(vector, p);
    return modSmall(constant + linear * residues[1], p);
  });
  if (first === 0) return;
  const slope = modSmall(-second * invertSmall(first, p), p) | 0;
  const bits = Math.round(Math.log2(p));
  for (let row = 0, start = REACH % p; row < cells.length; row += WIDTH) {
    start += slope - p;
    start += (start >> 31) & p;
    for (let at = start; at < WIDTH; at += p) cells[row + at] += bits;
  }
}

/**
 * For a quadratic field: sieves the norm forms of the ideal times random primes. These have together a norm of about
 * √|Δ|, which makes the form that of a random class, with coefficients near √|Δ|.
 */
export function* sieveForms({ K, ideal, primes, rationalPrimes }: CofactorProblem): Proposals {
  const sieved = primes.filter(({ p, f }) => f === 1 && p >= LEAST_SIEVED);
  if (sieved.length === 0) return;
  const rootBits = bitLength(abs(K.discriminant)) / 2;
  const valueBits = rootBits + 2 * Math.log2(REACH) - 2;
  const cells = new Uint8Array(WIDTH * REACH);
  const expected = 1 / (cells.length * smoothChance(valueBits * Math.LN2, rationalPrimes.at(-1) ?? 1));
  const random = new Random(2);

  for (let round = 0; round < Math.min(MOST_ROUNDS, 2000 + 1000 * expected); round++) {
    let lattice = ideal;
    for (let bits = 0; bits < rootBits; ) {
      const P = sieved[random.below(sieved.length)];
      lattice = multiplyIdeals(K, lattice, idealOfPrime(K, P));
      bits += Math.log2(P.p);
    }
    const basis = reducedIdealBasis(K, lattice);
    cells.fill(0);
    for (const P of sieved) sievePrime(cells, P, basis);

    const proposals: Proposal[] = [];
    const threshold = Math.floor(valueBits - SLACK_BITS);
    for (let at = 0; at < cells.length; at++) {
      if (cells[at] < threshold) continue;
      const point = [BigInt((at % WIDTH) - REACH), BigInt(Math.floor(at / WIDTH) + 1)];
      if (gcd(point[0], point[1]) === 1n)
        proposals.push({ element: combineRows(point, basis), primes: rationalPrimes });
    }
    yield proposals;
  }
}
