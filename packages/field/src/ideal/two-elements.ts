import { combineRows, mod, nextSmallPrime } from "@buchmann/arith";
import { ensure, poll, Random } from "@buchmann/runtime";
import { multiply } from "../element/arithmetic.ts";
import { primeGenerator } from "../prime/generator.ts";
import { primesAbove } from "../prime/primes-above.ts";
import { valuation } from "../prime/valuation.ts";
import type { Field, Ideal, Integral } from "../types.ts";
import { idealValuation, spanOf, volume } from "./ideal.ts";

/**
 * Changes a member of I so that its valuation is that of I at each prime above a small divisor of the least integer.
 * A random member fails at P once in N(P) times, which is too often where many small primes meet.
 */
function mendAtSmallPrimes(K: Field, I: Ideal, member: Integral): Integral {
  const divisors: number[] = [];
  for (let p = 2; p <= K.degree ** 2; p = nextSmallPrime(p)) if (I.rows[0][0] % BigInt(p) === 0n) divisors.push(p);
  const radical = divisors.reduce((product, p) => product * BigInt(p), 1n);
  let mended = member;
  for (const p of divisors) {
    const primes = primesAbove(K, p);
    for (const P of primes) {
      const wanted = idealValuation(K, P, I);
      if (valuation(K, P, mended) === wanted) continue;
      let correction = I.rows.find((row) => valuation(K, P, row) === wanted);
      ensure(correction, "a basis element has the valuation of its ideal");
      for (const Q of primes) if (Q !== P) correction = multiply(K, primeGenerator(K, Q), correction);
      mended = combineRows([1n, radical / BigInt(p)], [mended, correction]);
    }
  }
  return mended;
}

/** The least positive integer in an integral ideal, and an element that generates the ideal with it. */
export function twoElements(K: Field, I: Ideal): [bigint, Integral] {
  ensure(I.denominator === 1n, "an ideal given by two integers is integral");
  const { rows } = I;
  const integer = rows[0][0];
  const norm = volume(rows);
  if (norm === integer ** BigInt(K.degree)) return [integer, rows[0]];
  const random = new Random(K.degree);
  const simplest = rows.filter((row, i) => row[i] !== integer).slice(0, 3);
  for (let attempt = 0; ; attempt++) {
    poll();
    let candidate = simplest[attempt];
    candidate ??= combineRows(
      rows.map(() => BigInt(random.below(2 * attempt + 1) - attempt)),
      rows,
    );
    if (attempt >= 8) candidate = mendAtSmallPrimes(K, I, candidate);
    const small = candidate.map((c) => mod(c, integer)).map((c) => (2n * c > integer ? c - integer : c));
    if (volume(spanOf(K, integer, [small])) === norm) return [integer, small];
  }
}
