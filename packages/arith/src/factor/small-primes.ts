/** The primes below a modest limit, by the sieve of Eratosthenes. */
export function smallPrimes(limit: number): number[] {
  const composite = new Uint8Array(limit);
  const primes = limit > 2 ? [2] : [];
  for (let p = 3; p < limit; p += 2) {
    if (composite[p]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple < limit; multiple += 2 * p) composite[multiple] = 1;
  }
  return primes;
}
