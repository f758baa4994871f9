import fc from "fast-check";
import { expect, test } from "vitest";
import { primesBelow, primesBetween } from "../src/index.ts";

function byTrialDivision(from, to) {
  const primes = [];
  for (let n = Math.max(2, from); n < to; n++) {
    let d = 2;
    while (d * d <= n && n % d !== 0) d++;
    if (d * d > n) primes.push(n);
  }
  return primes;
}

test("short ranges agree with trial division, up to 2³²", () => {
  expect([...primesBetween(0, 1000)]).toEqual(byTrialDivision(0, 1000));
  const start = fc.oneof(fc.nat(3000), fc.integer({ min: 0, max: 2 ** 32 - 200 }));
  fc.assert(
    fc.property(start, fc.nat(200), (from, length) => {
      expect([...primesBetween(from, from + length)]).toEqual(byTrialDivision(from, from + length));
    }),
    { seed: 1 },
  );
  expect([...primesBetween(2 ** 32 - 20, 2 ** 32)]).toEqual([2 ** 32 - 17, 2 ** 32 - 5]);
});

test("the prime counts are the known ones, whatever was asked before", () => {
  const bounds = [1e6, 2, 3, 97, 97.5, 1e4, 1e7];
  expect(bounds.map((bound) => primesBelow(bound).length)).toEqual([78498, 0, 1, 24, 25, 1229, 664579]);
});
