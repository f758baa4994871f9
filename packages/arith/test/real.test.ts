import fc from "fast-check";
import { init } from "gmp-wasm";
import { expect, test } from "vitest";
import { abs } from "../src/integer/index.ts";
import { determinantRange, fixedLog, formatRange, rangeAccuracy } from "../src/real/index.ts";

test("fixedLog is within 2 units of MPFR's logarithm", async () => {
  const { calculate } = await init();
  const cases = fc.tuple(
    fc.bigInt(1n, 2n ** 400n),
    fc.integer({ min: 0, max: 500 }),
    fc.constantFrom(8, 64, 160, 2048),
  );
  const property = fc.property(cases, ([x, point, bits]) => {
    const scaled = (g) =>
      g
        .Float(`${x}`)
        .div(g.Float(`${2n ** BigInt(point)}`))
        .ln()
        .mul(g.Float(`${2n ** BigInt(bits)}`));
    const truth = BigInt(calculate((g) => scaled(g).round(), { precisionBits: bits + 600 }));
    expect(abs(fixedLog(x, point, bits) - truth)).toBeLessThanOrEqual(1n);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a determinant's range holds that of every matrix within the errors", () => {
  const range = determinantRange(
    [
      [1000n, 20n],
      [-30n, 2000n],
    ],
    [2n, 3n],
    0,
  );
  expect(range.upper).toBeGreaterThanOrEqual(1002n * 2003n + 22n * 33n);
  expect(range.lower).toBeLessThanOrEqual(998n * 1997n + 18n * 27n);
  expect(rangeAccuracy(range)).toBeGreaterThan(3);
  expect(
    rangeAccuracy(
      determinantRange(
        [
          [1n, 2n],
          [2n, 4n],
        ],
        [1n, 1n],
        0,
      ),
    ),
  ).toBe(0);
});

test("ranges are printed rounded outward", () => {
  expect(formatRange({ lower: 341n, upper: 342n, point: 10 }, 4)).toEqual({ lower: "0.3330", upper: "0.3340" });
  expect(formatRange({ lower: 1n, upper: 1n, point: 0 }, 3)).toEqual({ lower: "1.00", upper: "1.00" });
});
