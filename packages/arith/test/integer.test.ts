import {
  isqrt,
  kronecker,
  modSmall,
  mulModSmall,
  multiplicity,
  powMod,
  powModSmall,
  sqrtModSmall,
} from "@buchmann/arith";
import fc from "fast-check";
import { expect, test } from "vitest";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });
const primes = fc.constantFrom(3, 5, 17, 257, 65537, 67108859, 998244353, 2 ** 31 - 1, 2 ** 53 - 111);
const below = (bits) => fc.bigInt(0n, 1n << BigInt(bits));

test("isqrt is exact on both sides of a square", () => {
  check(fc.oneof(below(27), below(60), below(900)), (k) => {
    expect([isqrt(k * k), isqrt(k * k + 2n * k)]).toEqual([k, k]);
  });
});

test("arithmetic in doubles agrees with BigInt", () => {
  check(primes, below(60), below(60), (p, x, y) => {
    const m = BigInt(p);
    const [a, b] = [Number(x % m), Number(y % m)];
    expect(mulModSmall(a, b, p)).toBe(Number((x * y) % m));
    expect(powModSmall(a, b, p)).toBe(Number(powMod(x, y % m, m)));
  });
  expect([modSmall(-7, 7), modSmall(-1, 7), modSmall(2 ** 52 + 1, 3)]).toEqual([0, 6, 2]);
  expect(powMod(-2n, 5n, 7n)).toBe(3n);
});

test("the Kronecker symbol is Euler's criterion, and says which square roots exist", () => {
  check(primes, fc.bigInt(-(1n << 70n), 1n << 70n), (p, a) => {
    const m = BigInt(p);
    const euler = powMod(a, m >> 1n, m);
    expect(kronecker(a, p)).toBe(euler > 1n ? -1 : Number(euler));
    const root = sqrtModSmall(Number(a % m), p);
    expect(euler > 1n ? root === -1 : (BigInt(root) ** 2n - a) % m === 0n).toBe(true);
  });
  expect([-7n, -3n, 5n, 17n, 12n].map((d) => kronecker(d, 2))).toEqual([1, -1, -1, 1, 0]);
});

test("multiplicity", () => {
  check(fc.nat(300), (e) => multiplicity(-10n * 6n ** BigInt(e), 6n) === e);
});
