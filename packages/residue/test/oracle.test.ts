import { Interval } from "@buchmann/arith";
import { numberField } from "@buchmann/field";
import { Control } from "@buchmann/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { haltingOracle, InputError, leastCutoff, Oracle, PROVED_METHODS, quadraticField } from "../src/index.ts";
import { holds, loadFields, real } from "./support.ts";

const rows = await loadFields("classics", "small", "awkward", "medium");
const K = await numberField("x^2 - 79");
const R = 5.07513475044481;
const check = (classNumber, regulator, options) => haltingOracle(K, options).check({ classNumber, regulator });

test.each(PROVED_METHODS)("%s halts on every reference hR, and goes on for 2hR and 3hR", async (method) => {
  for (const { K, classNumber, regulator, polynomial } of rows) {
    for (const k of [1, 2, 3]) {
      const verdict = await haltingOracle(K, { method }).check({ classNumber: BigInt(k) * classNumber, regulator });
      expect([verdict.halt, holds(verdict.index, k)], `${polynomial} ${k}`).toEqual([k === 1, true]);
    }
  }
});

test("half of hR never halts", async () => {
  for (const { K, classNumber, regulator } of rows) {
    const half = { classNumber, regulator: (real(regulator) / 2).toPrecision(10) };
    await expect(haltingOracle(K).check(half)).rejects.toThrow(/no whole multiple/);
  }
});

test("the median cutoff on the medium fields is 20 times below Theorem 1's", async () => {
  const ratios = [];
  for (const { K, classNumber, regulator } of await loadFields("medium")) {
    const logProduct = Interval.near(Number(classNumber) * real(regulator)).log();
    ratios.push(leastCutoff(K) / (await new Oracle(K, undefined, new Control()).decide(logProduct)).cutoff);
  }
  expect(ratios.sort((a, b) => a - b)[ratios.length >> 1]).toBeGreaterThan(20);
});

test("any product gets a true verdict or a true refusal", async () => {
  const ratio = fc.integer({ min: 1, max: 5000 }).map((n) => n / 1000);
  await fc.assert(
    fc.asyncProperty(ratio, ratio, fc.constantFrom(...PROVED_METHODS), async (low, spread, method) => {
      const high = low * (1 + spread ** 3 / 50);
      const regulator = { lower: `${low * R * (1 - 1e-12)}`, upper: `${high * R * (1 + 1e-12)}` };
      const answer = await check(3n, regulator, { method }).catch((error) => error);
      if (answer.halt !== undefined) return answer.halt ? high < 2 : low > 1;
      expect(answer).toBeInstanceOf(InputError);
      return /no whole multiple/.test(answer.message) ? Math.ceil(low) > high : high / low > 1.7;
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("it takes primes only while a verdict is open, and asks for each once", async () => {
  const field = quadraticField(-1000000000039n);
  const asked = [];
  const splitting = async (p) => asked.push(p) && field.splitting(p);
  const oracle = haltingOracle({ ...field, splitting });
  const h = 1113261n;
  const far = await oracle.check({ classNumber: 10n ** 6n * h });
  const [twice, right, again] = await Promise.all([2n, 1n, 1n].map((k) => oracle.check({ classNumber: k * h })));
  expect([far.halt, twice.halt, right.halt]).toEqual([false, false, true]);
  expect(far.cutoff).toBe(16);
  expect(again).toEqual(right);
  expect(new Set(asked).size).toBe(asked.length);
  expect(Math.max(...asked)).toBeLessThan(right.cutoff);
});

test("a smaller error catches a smaller fault", async () => {
  await expect(check(3n, `${1.5 * R}`)).rejects.toThrow(/no whole multiple/);
  expect((await check(3n, `${1.02 * R}`)).halt).toBe(true);
  await expect(check(3n, `${1.02 * R}`, { error: 0.005 })).rejects.toThrow(/lies in \[1\.0/);
});

test("numbers of any size are read and written", async () => {
  const { halt, index } = await check(3n * 10n ** 5000n, `${R} E70000`, { error: 0.01 });
  expect(halt).toBe(false);
  expect(index.lower).toMatch(/^9\.\d+e74999$/);
  expect(index.upper).toMatch(/^1\.0\d+e75000$/);
  expect((await check(3n * 10n ** 5000n, `${R}e-5000`)).halt).toBe(true);
  expect((await check(3n, `5.0751${"3".repeat(100000)}`)).halt).toBe(true);
});

test("a decimal regulator stands for all within a unit of its last digit", async () => {
  const { index } = await check(3n, "5", { error: 0.001 });
  expect([index.lower, index.upper].map(Number)).toEqual([expect.closeTo(4 / R, 2), expect.closeTo(6 / R, 2)]);
  // It could be a truncated 2R = 1.92 of ℚ(√5).
  const golden = haltingOracle(quadraticField(5n));
  await expect(golden.check({ classNumber: 1n, regulator: "1" })).rejects.toThrow(/needs more digits/);
  expect((await haltingOracle(quadraticField(-23n)).check({ classNumber: 3n, regulator: "1" })).halt).toBe(true);
});

test("ℚ needs no prime and no hypothesis", async () => {
  const oracle = haltingOracle(await numberField("x"));
  expect(await oracle.check({ classNumber: 1n })).toMatchObject({ halt: true, cutoff: 0, assumes: [] });
  expect((await oracle.check({ classNumber: 2n })).halt).toBe(false);
});

test.each([
  [0n, "5.07", /positive integer/],
  [3, "5.07", /bigint/],
  [3n, undefined, /regulator is needed/],
  [3n, 5.07, /as a string/],
  [3n, "-5.07", /positive/],
  [3n, "0.0", /positive/],
  [3n, "5,07", /decimal number/],
  [3n, { lower: "6", upper: "5" }, /above its upper/],
  [3n, { lower: "5", upper: "11" }, /not known closely enough/],
])("the candidate %s, %o is refused", async (classNumber, regulator, message) => {
  await expect(check(classNumber, regulator)).rejects.toThrow(message);
});

test("for the driver, a product below hR is a broken proof and not bad input", async () => {
  const oracle = new Oracle(K, undefined, new Control());
  expect((await oracle.estimate()).contains(Math.log(3 * R))).toBe(true);
  await expect(oracle.decide(Interval.of(0))).rejects.toThrow(/^internal error/);
  expect(() => new Oracle(K, "bach", new Control())).toThrow(/proves no bound/);
});
