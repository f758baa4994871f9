import { smallPrimes } from "./small-primes.ts";

export const TRIAL_BOUND = 1024;

/** Runs of primes with their product, which is below 2³¹: one BigInt division serves a run. */
let runs: { readonly primes: number[]; product: bigint }[] | undefined;

function makeRuns() {
  const made = [{ primes: [] as number[], product: 1n }];
  for (const p of smallPrimes(TRIAL_BOUND)) {
    if (Number(made[made.length - 1].product) * p >= 2 ** 31) made.push({ primes: [], product: 1n });
    made[made.length - 1].primes.push(p);
    made[made.length - 1].product *= BigInt(p);
  }
  return made;
}

/** The primes below TRIAL_BOUND that divide n > 0, ascending. */
export function smallPrimeDivisors(n: bigint): bigint[] {
  runs ??= makeRuns();
  const divisors: bigint[] = [];
  for (const { primes, product } of runs) {
    const residue = Number(n % product) | 0;
    for (const p of primes) if (residue % p === 0) divisors.push(BigInt(p));
  }
  return divisors;
}
