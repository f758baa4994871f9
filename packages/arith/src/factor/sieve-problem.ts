import { kronecker, sqrtModSmall } from "../integer/index.ts";
import { interpolate, type SieveProblem, tuneSieve } from "../sieve/index.ts";
import { smallPrimes } from "./small-primes.ts";

/** Primes in the base, against the digits of the number. */
const BASE_SIZES = [
  [16, 40],
  [25, 80],
  [30, 150],
  [40, 450],
  [50, 1150],
  [60, 3500],
  [70, 7000],
] as const;
const MULTIPLIERS = [1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47, 51, 53, 55, 57, 59];

/** The discriminant kn or 4kn whose values have the most small factors for their size (Knuth and Schroeppel). */
function bestDiscriminant(n: bigint): bigint {
  const primes = smallPrimes(200);
  const candidates = MULTIPLIERS.map((k) => {
    const multiple = BigInt(k) * n;
    const discriminant = multiple % 4n === 1n ? multiple : 4n * multiple;
    let score = -Math.log(Number(discriminant / n)) / 2;
    for (const p of primes) {
      const symbol = kronecker(discriminant, p);
      if (symbol >= 0) score += Math.log(p) * (symbol === 0 ? 1 / p : 2 / (p - 1));
    }
    return { discriminant, score };
  });
  return candidates.reduce((best, next) => (next.score > best.score ? next : best)).discriminant;
}

/** A sieve problem with 4F(u) ≡ (2u + trace)² modulo the odd number n. */
export function factoringProblem(n: bigint): SieveProblem {
  const digits = Math.log10(Number(n));
  const size = interpolate(BASE_SIZES, digits);
  const discriminant = bestDiscriminant(n);
  const trace = discriminant & 1n;
  const primes: number[] = [];
  const roots: number[] = [];
  for (const p of smallPrimes(Math.ceil(3 * size * Math.log(3 * size))).slice(1)) {
    const root = sqrtModSmall(Number(discriminant % BigInt(p)), p);
    if (root < 0) continue;
    roots.push(((root + p - Number(trace)) * ((p + 1) / 2)) % p);
    if (primes.push(p) === size) break;
  }
  const tuning = tuneSieve(digits, primes, digits < 26 ? 0 : digits < 64 ? 1 : 2);
  return { trace, norm: (trace - discriminant) / 4n, primes, roots, tuning, seed: 0 };
}
