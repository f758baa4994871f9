import { primesBelow, rootsModulo } from "@buchmann/primes";
import { type Control, LimitError } from "@buchmann/runtime";
import { cached } from "../cached.ts";
import type { Field, PrimeIdeal } from "../types.ts";
import { type LocalFactor, localFactors } from "./index-divisor.ts";
import { kummerPrimes, primeOfRoot, quadraticPrimes } from "./kummer.ts";

/** Prime ideals lie above primes below this, so that products of residues are exact in doubles. */
export const PRIME_IDEAL_LIMIT = 0x4000000;
const PRIMES_PER_STEP = 256;

/** The primes above p of residue degree at most `limit`, in canonical order. */
interface Known {
  readonly limit: number;
  readonly primes: readonly PrimeIdeal[];
  readonly factors?: readonly LocalFactor[];
}

const knownPrimes = cached(
  (K: Field) => K.table,
  () => new Map<number, Known>(),
);

function compare(P: PrimeIdeal, Q: PrimeIdeal): number {
  if (P.f !== Q.f) return P.f - Q.f;
  for (let i = 0; i < P.residues.length; i++) if (P.residues[i] !== Q.residues[i]) return P.residues[i] - Q.residues[i];
  return 0;
}

export const dividesIndex = (K: Field, p: number): boolean => K.index !== 1n && K.index % BigInt(p) === 0n;

/** `roots`, if given, are those of the field's polynomial modulo p. Each ideal is always the same object. */
function decompose(K: Field, p: number, limit: number, roots?: readonly number[]): Known {
  const known = knownPrimes(K);
  const before = known.get(p);
  if (before && before.limit >= Math.min(limit, K.degree)) return before;
  if (p >= PRIME_IDEAL_LIMIT) throw new LimitError(`prime ideals are limited to primes below 2^26, and ${p} is not`);
  let found: Known;
  if (K.degree === 2) found = { limit: 2, primes: quadraticPrimes(K, p).sort(compare) };
  else if (dividesIndex(K, p)) {
    const factors = localFactors(K, p);
    found = { limit: K.degree, primes: factors.map(({ prime }) => prime).sort(compare), factors };
  } else {
    const simple = roots && limit === 1 && K.discriminant % BigInt(p) !== 0n;
    const primes = (simple ? roots.map((root) => primeOfRoot(K, p, 1, root)) : kummerPrimes(K, p, limit)).sort(compare);
    found = { limit, primes: before ? before.primes.concat(primes.slice(before.primes.length)) : primes };
  }
  known.set(p, found);
  return found;
}

/** The prime ideals above a prime p < 2²⁶, ordered by residue degree and then by `residues`. */
export const primesAbove = (K: Field, p: number): readonly PrimeIdeal[] => decompose(K, p, K.degree).primes;

/** The local factor of a prime that Kummer's theorem does not reach; undefined for the others. */
export function localFactorOf(K: Field, P: PrimeIdeal): LocalFactor | undefined {
  return dividesIndex(K, P.p) ? decompose(K, P.p, 1).factors?.find(({ prime }) => compare(P, prime) === 0) : undefined;
}

/** The prime ideals of norm at most `bound`, by norm and then as in `primesAbove`: a shorter list is a prefix. */
export async function primeIdealsUpTo(K: Field, bound: number, control: Control): Promise<PrimeIdeal[]> {
  if (bound >= PRIME_IDEAL_LIMIT) throw new LimitError(`prime ideals are listed up to norm 2^26, and not to ${bound}`);
  const known = knownPrimes(K);
  const primes = primesBelow(Math.floor(bound) + 1);
  const ideals: PrimeIdeal[] = [];
  for (let first = 0; first < primes.length; first += PRIMES_PER_STEP) {
    await control.step(() => {
      const batch = primes.subarray(first, first + PRIMES_PER_STEP);
      const fresh = K.degree === 2 ? [] : batch.filter((p) => p * p > bound && !known.has(p));
      const roots = fresh.length > 0 ? rootsModulo(K.monic, fresh) : [];
      let next = 0;
      for (const p of batch) {
        let limit = 1;
        for (let norm = p * p; norm <= bound; norm *= p) limit++;
        const found = decompose(K, p, limit, next < fresh.length && fresh[next] === p ? roots[next++] : undefined);
        for (const P of found.primes) if (P.norm <= bound) ideals.push(P);
      }
    });
  }
  return ideals.sort((P, Q) => P.norm - Q.norm);
}
