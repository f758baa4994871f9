import { numberField } from "@buchmann/field";
import { Control, InputError, LimitError, TimeoutError } from "@buchmann/runtime";
import { describe, expect, test } from "vitest";
import { referenceFields } from "../../../test/reference.ts";
import { StepForm } from "../src/criteria/step-form.ts";
import { ExplicitFormula } from "../src/explicit-formula/explicit-formula.ts";
import { CRITERIA, provesGeneration } from "../src/index.ts";
import { countPrimeIdeals, generatingBound, primeIdeals } from "../src/public.ts";

const CUBIC = "x^3 + 559752270111028720*x + 55137512477462689";
const control = new Control({ workers: 1 });
const bound = async (K, criterion?) => (await generatingBound(K, { criterion })).bound;

describe("known bounds", () => {
  test("the cubic of Belabas, Diaz y Diaz and Friedman", async () => {
    const K = await numberField(CUBIC);
    expect(await generatingBound(K, { criterion: "bdf" })).toMatchObject({ criterion: "bdf", bound: 19162 });
    expect(await bound(K, "steps")).toBeLessThan(12000);
  });

  test.each([
    ["x", 1, 1],
    ["x^2 + 5", 2, 53],
    ["x^2 - 79", 8, 198],
    ["x^3 - 11", 16, 785],
  ])("%s has Minkowski's bound %i and Bach's %i", async (polynomial, minkowski, bach) => {
    const K = await numberField(polynomial);
    expect(await generatingBound(K, { criterion: "bach" })).toMatchObject({ bound: bach, assumes: ["GRH"] });
    expect(await generatingBound(K)).toEqual({ criterion: "minkowski", bound: minkowski, assumes: [] });
  });

  test("a Minkowski constant that is an integer is not rounded below it", async () => {
    expect(await bound(await numberField("x^3 - 3*x - 1"), "minkowski")).toBe(2);
  });
});

describe("the criteria side by side", () => {
  test.each(referenceFields("classics", "small").filter((_, i) => i % 2 === 0))("$polynomial", async (row) => {
    const K = await numberField(row.polynomial);
    const chosen = await generatingBound(K);
    const bounds = {};
    for (const criterion of CRITERIA) {
      bounds[criterion] = await bound(K, criterion);
      expect(await provesGeneration(K, criterion, bounds[criterion], control)).toBe(true);
    }
    expect(await provesGeneration(K, chosen.criterion, chosen.bound, control)).toBe(true);
    expect(bounds.steps).toBeLessThanOrEqual(bounds.bdf);
    expect(chosen.bound).toBeLessThanOrEqual(bounds.minkowski);
    if (bounds.minkowski <= bounds.steps) expect(chosen.assumes).toEqual([]);
    if (chosen.criterion === "steps") expect(chosen.bound).toBeLessThanOrEqual(1.2 * bounds.steps + 2);
    // Each invariant factor needs a prime ideal of its own.
    expect(await countPrimeIdeals(K, bounds.steps)).toBeGreaterThanOrEqual(row.classGroup.length);
  });
});

describe("stored bounds", () => {
  test.each([
    ["x^2 + 1000003", 103, 100],
    ["x^3 - 100003", 169, 159],
    ["x^5 - 1001*x + 17", 404, 385],
    ["x^12 - 7*x + 31", 1132, 1111],
    ["x^3 + 559752270111028720*x + 55137512477462689", 11076, 11071],
  ])("%s keeps its steps bounds %i and %i", async (polynomial, quick, least) => {
    const K = await numberField(polynomial);
    for (const stored of [quick, least]) expect(await provesGeneration(K, "steps", stored, control)).toBe(true);
    expect(await provesGeneration(K, "steps", Math.floor(0.97 * least), control)).toBe(false);
  });

  test("a bound that is too low or malformed is rejected, and a huge one is accepted at once", async () => {
    const K = await numberField("x^3 - 100003");
    for (const criterion of CRITERIA) {
      const tooLow = criterion === "steps" ? 100 : (await bound(K, criterion)) - 1;
      for (const wrong of [tooLow, 2, 1, 0, -1, 1e6 + 0.5, Number.NaN, Infinity]) {
        expect(await provesGeneration(K, criterion, wrong, control)).toBe(false);
      }
      expect(await provesGeneration(K, criterion, 2 ** 53 - 1, control)).toBe(true);
    }
    expect(await provesGeneration(K, "other", 1e9, control)).toBe(false);
  });

  test("the intervals refuse heights that only the search believes in", async () => {
    const formula = new ExplicitFormula(await numberField(CUBIC), control);
    await formula.primes.extend(20000);
    const tooHopeful = new StepForm(formula, 1 / 8, -0.2);
    while (!tooHopeful.addStep());
    expect(tooHopeful.isNegative()).toBe(false);
  });
});

describe("prime ideals", () => {
  test("the bound itself is included", async () => {
    const K = await numberField("x^2 + 5");
    expect((await primeIdeals(K, 7)).map(({ norm }) => norm)).toEqual([2, 3, 3, 5, 7, 7]);
    expect(await Promise.all([0, 1, 6, 7].map((limit) => countPrimeIdeals(K, limit)))).toEqual([0, 0, 4, 6]);
    expect((await primeIdeals(K, 121)).at(-1)).toMatchObject({ norm: 121, ramificationIndex: 1, residueDegree: 2 });
  });
});

test("refusals name their cause", async () => {
  const K = await numberField(CUBIC);
  await expect(bound(K, "minkowski")).rejects.toThrow(/Minkowski's bound has 27 digits/);
  await expect(bound(K, "best")).rejects.toThrow(InputError);
  await expect(bound("x^2 + 1")).rejects.toThrow(InputError);
  await expect(countPrimeIdeals(K, 1e9)).rejects.toThrow(LimitError);
  await expect(primeIdeals(K, 2.5)).rejects.toThrow(InputError);
  await expect(countPrimeIdeals(K, 1e7, { timeout: 0.001 })).rejects.toThrow(TimeoutError);
});
