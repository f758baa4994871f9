/** The least prime above n, by trial division: for walking through the first few primes. */
export function nextSmallPrime(n: number): number {
  for (let candidate = Math.max(2, n + 1); ; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}
