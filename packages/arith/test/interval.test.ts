import fc from "fast-check";
import { init } from "gmp-wasm";
import { expect, test } from "vitest";
import * as arith from "../src/interval/index.ts";

const { Interval, logOfInteger, toEnclosure } = arith;
const { binding: mp } = await init();
const NEAREST = 0;
const [x, y, exact] = [0, 1, 2].map(() => {
  const value = mp.mpfr_t();
  mp.mpfr_init2(value, 2200);
  return value;
});
const encloses = ({ lower, upper }) => mp.mpfr_cmp_d(exact, lower) >= 0 && mp.mpfr_cmp_d(exact, upper) <= 0;
const finite = { noNaN: true, noDefaultInfinity: true };
const double = fc.oneof(
  fc.double(finite),
  fc.integer().map((n) => n / 3e6),
);
const runs = { seed: 1, numRuns: 1500 };

test.each([
  ["plus", "mpfr_add"],
  ["minus", "mpfr_sub"],
  ["times", "mpfr_mul"],
  ["over", "mpfr_div"],
])("%s encloses MPFR's value at every corner, through overflow and underflow", (method, reference) => {
  const interval = fc.tuple(double, double).map(([a, b]) => new Interval(Math.min(a, b), Math.max(a, b)));
  fc.assert(
    fc.property(interval, interval, (a, b) =>
      [a.lower, a.upper].every((s) =>
        [b.lower, b.upper].every((t) => {
          mp.mpfr_set_d(x, s, NEAREST);
          mp.mpfr_set_d(y, t, NEAREST);
          mp[reference](exact, x, y, NEAREST);
          return encloses(a[method](b));
        }),
      ),
    ),
    runs,
  );
});

test.each([
  ["sqrt", double.map(Math.abs)],
  [
    "log",
    fc.oneof(
      double.map(Math.abs),
      fc.integer().map((n) => 1 + n / 2 ** 33),
    ),
  ],
  ["exp", fc.oneof(double.filter((t) => Math.abs(t) < 1e6))],
])("%s encloses MPFR's value, and tightly", (method, argument) => {
  fc.assert(
    fc.property(argument, (t) => {
      mp.mpfr_set_d(x, t, NEAREST);
      mp[`mpfr_${method}`](exact, x, NEAREST);
      const result = Interval.of(t)[method]();
      const size = Math.abs(result.midpoint);
      return encloses(result) && (size < 1e-300 || size > 1e300 || result.width < 1e-14 * size);
    }),
    runs,
  );
});

test("the bare logarithm and exponential keep within their stated error", () => {
  for (let i = 1; i < 700; i++) {
    for (const [ours, reference, t] of [
      [arith.logarithm, mp.mpfr_log, i / 311],
      [arith.exponential, mp.mpfr_exp, (i - 350) * 2.0213],
    ]) {
      mp.mpfr_set_d(x, t, NEAREST);
      reference(exact, x, NEAREST);
      expect(encloses(Interval.ball(ours(t), (Math.abs(ours(t)) * arith.ELEMENTARY_ERROR) / 2))).toBe(true);
    }
  }
});

test("the constants are enclosed", () => {
  const constants = { pi: arith.PI, log2: arith.LOG2, euler: arith.EULER, catalan: arith.CATALAN };
  for (const [name, constant] of Object.entries(constants)) {
    mp[`mpfr_const_${name}`](exact, NEAREST);
    expect(encloses(constant), name).toBe(true);
  }
});

test("logarithms of integers of any size are enclosed", () => {
  for (const exponent of [0, 1, 33, 34, 600, 650, 100000]) {
    mp.mpfr_set_d(x, 3, NEAREST);
    mp.mpfr_log(x, x, NEAREST);
    mp.mpfr_mul_d(exact, x, exponent, NEAREST);
    const result = logOfInteger(3n ** BigInt(exponent));
    expect(encloses(result)).toBe(true);
    expect(result.width).toBeLessThan(1e-14 * (exponent + 1));
  }
});

test("printing rounds outward, and keeps integers", () => {
  expect(toEnclosure(new Interval(1, 2))).toEqual({ lower: "1", upper: "2" });
  // The double written 0.1 lies above 1/10, so "0.1" is no upper bound for it.
  expect(toEnclosure(Interval.of(0.1))).toEqual({ lower: "0.09999999999999998", upper: "0.10000000000000003" });
});

test("a NaN never passes for a bound", () => {
  expect(() => Interval.of(-1).log()).toThrow(/internal error/);
  expect(() => Interval.of(1).plus(NaN)).toThrow(/internal error/);
});
