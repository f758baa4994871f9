import { describe, expect, test } from "vitest";
import { referenceFields } from "../../../test/reference.ts";
import { classGroup, InputError, LimitError, numberField, TimeoutError } from "../src/public.ts";

const compute = async (polynomial, options) => classGroup(await numberField(polynomial), { workers: 1, ...options });
const HARD = "x^8 - 280*x^7 + 192*x^6 - 153*x^5 + 216*x^4 + 44*x^3 - 243*x^2 - 10*x + 277";

function expectToMatch(group, row) {
  expect(group.invariants.map(String), row.polynomial).toEqual(row.classGroup);
  expect(group.generators).toHaveLength(row.classGroup.length);
  expect(group.units).toHaveLength(row.signature[0] + row.signature[1] - 1);
  expect(group.rootsOfUnity).toBe(row.rootsOfUnity);
  // Decimal strings of one field have the same number of digits before the point, unless they straddle a power of 10.
  const width = Math.max(group.regulator.upper.length, row.regulator.length);
  const [lower, truth, upper] = [group.regulator.lower, row.regulator, group.regulator.upper].map((x) =>
    x.padEnd(width, "0"),
  );
  expect([lower, truth, upper], row.polynomial).toEqual([lower, truth, upper].sort());
}

describe("reference fields", () => {
  test.each(["classics", "awkward", "small", "medium"])("%s", async (name) => {
    for (const row of referenceFields(name)) expectToMatch(await compute(row.polynomial), row);
  });

  test.each([
    { seed: -5 },
    { factorBase: { bound: 5 } },
    { factorBase: { primes: [101, 2, 7] } },
    { factorBase: { criterion: "bach" } },
    { search: { surplus: 0, candidatesPerIdeal: 1 } },
    { search: { largePrimes: true, source: "lattice" } },
    { method: "belabas-friedman" },
  ])("no option changes the result: %j", async (options) => {
    const rows = referenceFields("small").filter((_, i) => i % 5 === 0);
    for (const row of rows) expectToMatch(await compute(row.polynomial, options), row);
  });
});

describe("units", () => {
  test.each([
    ["x^2 - 79", "9*x + 80"],
    ["x^2 - 94", "221064*x + 2143295"],
    ["x^3 - 2", "x^2 + x + 1"],
    ["x^2 - 4729494", "50549485234315033074477819735540408986340*x + 109931986732829734979866232821433543901088049"],
  ])("the fundamental unit of %s is the one above 1, for every seed", async (polynomial, unit) => {
    for (const seed of [1, 2, 3, 4]) expect((await compute(polynomial, { seed })).units).toEqual([[[unit, 1n]]]);
  });

  test.each(["x^4 + 1", "x^4 + 5*x^2 + 5", "x^4 + 31*x + 901", "x^2 - 1000099"])(
    "the unit of %s does not depend on the seed",
    async (polynomial) => {
      const groups = await Promise.all([1, 2, 3, 4].map((seed) => compute(polynomial, { seed })));
      expect(new Set(groups.map((group) => group.expandedUnits()[0])).size).toBe(1);
    },
  );

  test("a unit of 1,128 digits stays a product, and expands to a solution of Pell's equation", async () => {
    const group = await compute("x^2 - 1000099");
    expect(group.units[0].length).toBeGreaterThan(1);
    const [b, a] = group.expandedUnits()[0].split("*x + ").map(BigInt);
    expect(a * a - 1000099n * b * b).toBe(1n);
    expect(`${a}`).toHaveLength(1128);
  });

  test("a unit of millions of digits is refused", async () => {
    const group = await compute("x^2 - 81904735474901701");
    expect(() => group.expandedUnits()).toThrow(LimitError);
  });

  test("the regulator has as many digits as were asked for", async () => {
    const logGoldenRatio = "0.48121182505960344749775891342436842313518433438566051966101816884016386760822";
    const { regulator } = await compute("x^2 - 5", { digits: 70 });
    expect(regulator.lower.slice(0, 72)).toBe(logGoldenRatio.slice(0, 72));
    expect(regulator.upper.slice(0, 72)).toBe(logGoldenRatio.slice(0, 72));
  });
});

describe("running", () => {
  test("the result is the same for any number of workers", async () => {
    const [one, two] = [await compute(HARD), await compute(HARD, { workers: 2 })];
    expect(two.units).toEqual(one.units);
    expect([two.regulator, two.statistics.candidates]).toEqual([one.regulator, one.statistics.candidates]);
  });

  test("computations that take turns on one thread do not disturb each other", async () => {
    const rows = referenceFields("medium").slice(0, 5);
    const groups = await Promise.all(rows.map((row) => compute(row.polynomial)));
    for (const [i, row] of rows.entries()) expect(groups[i].units).toEqual((await compute(row.polynomial)).units);
  });

  test("an abort and a timeout reject", async () => {
    const controller = new AbortController();
    const onProgress = ({ found }) => found > 0 && controller.abort(new Error("enough"));
    await expect(compute(HARD, { signal: controller.signal, onProgress })).rejects.toThrow("enough");
    await expect(compute(HARD, { timeout: 0.001 })).rejects.toThrow(TimeoutError);
  });

  test("progress names the phases, and ends with an index that holds 1", async () => {
    const reports = [];
    await compute("x^3 - 11", { onProgress: (report) => reports.push(report) });
    expect(new Set(reports.map(({ phase }) => phase)).size).toBe(6);
    expect(Number(reports.at(-1).index.lower)).toBeLessThanOrEqual(1);
    expect(Number(reports.at(-1).index.upper)).toBeLessThan(2);
  });

  test("the least generating bound is the true one", async () => {
    expect((await compute("x^2 + 163")).leastGeneratingBound()).toBe(1);
    expect((await compute("x^2 + 23")).leastGeneratingBound()).toBe(2);
    expect((await compute("x^2 + 3299", { factorBase: { primes: [11, 13, 17] } })).leastGeneratingBound()).toBe(5);
  });

  test.each([
    [{ seed: 0.5 }, InputError],
    [{ digits: 0 }, InputError],
    [{ digits: 1e6 }, LimitError],
    [{ factorBase: { primes: [4] } }, InputError],
    [{ factorBase: { size: 5, bound: 5 } }, InputError],
    [{ factorBase: { bound: 1e9 } }, LimitError],
    [{ search: { source: "sieve" } }, InputError],
    [{ search: { surplus: -1 } }, InputError],
  ])("%j is refused", async (options, error) => {
    await expect(compute("x^3 - 11", options)).rejects.toThrow(error);
  });

  test("a field whose norms are out of reach is refused", async () => {
    await expect(compute(`x^3 - ${2n ** 127n - 1n}`)).rejects.toThrow(/discriminant has 77 digits/);
    await expect(compute(`x^2 + ${2n ** 521n - 1n}`)).rejects.toThrow(/157 digits, past the sieve/);
  });
});
