import { isPrime } from "@buchmann/arith";
import { type Control, InputError, LimitError, Session } from "@buchmann/runtime";
import { job } from "./jobs/roots.ts";
import { countRoots, factorDegrees, microsecondsPerPrime, PASSED_OVER, packPolynomial, primeLimit } from "./kernel.ts";
import { ranges } from "./ranges.ts";
import { primesBetween } from "./sieve.ts";
import type { PrimeBlock, Source } from "./types.ts";

/** The primes at which the polynomial's factors do not tell the prime ideals: those that divide its index. */
export interface Exceptions {
  readonly divides: bigint;
  degrees(p: number): readonly number[];
}

/** A block takes about this long, so that it repays a message to another thread. */
const BLOCK_MICROSECONDS = 10000;
const INTEGERS_PER_PRIME = 16;
const LONGEST_BLOCK = 1 << 19;
const LISTED_BLOCKS = 1000;

const rationalSource: Source = {
  *blocks(from, to) {
    for (const [start, end] of ranges(from, to, LONGEST_BLOCK)) {
      const primes = primesBetween(start, end);
      yield { to: end, primes, counts: new Int16Array(primes.length).fill(1) };
    }
  },
  types: async (primes) => Array.from(primes, () => [1]),
};

/** The bulk form of each function that `polynomialSplitting` returned. */
export const polynomialSources = new WeakMap<object, Source>();

/**
 * The splitting of the field of an irreducible monic polynomial (constant term first). By Dedekind's theorem the
 * residue degrees above p are the degrees of the distinct irreducible factors modulo p, unless p divides the index.
 */
export function polynomialSplitting(
  monic: readonly bigint[],
  exceptions: Exceptions,
): (p: number) => readonly number[] {
  if (monic.length === 2) {
    const splitting = () => [1];
    polynomialSources.set(splitting, rationalSource);
    return splitting;
  }
  const polynomial = packPolynomial(monic, exceptions.divides);
  const length = Math.min(
    LONGEST_BLOCK,
    INTEGERS_PER_PRIME * Math.ceil(BLOCK_MICROSECONDS / microsecondsPerPrime(polynomial)),
  );
  const types = (primes: ArrayLike<number>) =>
    factorDegrees(polynomial, primes).map((degrees, i) => degrees ?? exceptions.degrees(primes[i]));

  function withExceptions(block: PrimeBlock): PrimeBlock {
    const { primes, counts } = block;
    for (let i = counts.indexOf(PASSED_OVER); i >= 0; i = counts.indexOf(PASSED_OVER, i + 1)) {
      counts[i] = exceptions.degrees(primes[i]).filter((f) => f === 1).length;
    }
    return block;
  }

  async function* shared(from: number, to: number, control: Control): AsyncGenerator<PrimeBlock> {
    const session = new Session(job, polynomial, control);
    // A list tells the session how much work lies ahead, so that it starts its threads sooner.
    const inputs = to - from < LISTED_BLOCKS * length ? [...ranges(from, to, length)] : ranges(from, to, length);
    try {
      for await (const block of session.stream(inputs)) yield control.run(() => withExceptions(block));
    } finally {
      session.close();
    }
  }

  function splitting(p: number): readonly number[] {
    if (!Number.isSafeInteger(p) || p < 2 || !isPrime(BigInt(p))) throw new InputError(`${p} is not a prime number`);
    const limit = primeLimit(polynomial.degree);
    if (p >= limit) throw new LimitError(`splitting is limited to primes below ${limit}, and ${p} is not`);
    return types([p])[0];
  }
  polynomialSources.set(splitting, {
    blocks(from, to, control) {
      if (to - from > length) return shared(from, to, control);
      const primes = primesBetween(from, to);
      return [control.run(() => withExceptions({ to, primes, counts: countRoots(polynomial, primes) }))];
    },
    async types(primes, control) {
      const all: (readonly number[])[] = [];
      const batch = 4 * Math.ceil(length / (4 * INTEGERS_PER_PRIME * polynomial.degree));
      for (const [start, end] of ranges(0, primes.length, batch)) {
        all.push(...(await control.step(() => types(primes.subarray(start, end)))));
      }
      return all;
    },
  });
  return splitting;
}
