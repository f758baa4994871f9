import { describe, expect, test } from "vitest";
import { referenceFields } from "../../../test/reference.ts";
import {
  certificate,
  classGroup,
  InputError,
  idealClass,
  LimitError,
  loadClassGroup,
  narrowClassGroup,
  numberField,
  signs,
  sUnits,
  unitExponents,
} from "../src/public.ts";

const groupOf = async (polynomial, options = {}) => classGroup(await numberField(polynomial), options);
const times = (a, b) => a.flatMap((s) => b.map((t) => `(${s})*(${t})`));
const raised = (product, power) => product.map(([base, exponent]) => [base, exponent * power]);
const SIEVED = ["x^2 + 1000000000000000000000000000000000067", "x^2 - 3*5*1000000000000000000000000000000000067"];

describe("the class of an ideal", () => {
  test("in Q(√−5)", async () => {
    const group = await groupOf("x^2 + 5");
    for (const ideal of ["2, x + 1", "(3, x - 1)", "[7, x + 3]", ["1", "(x + 1)/2"], "0, 2, x + 1"]) {
      const found = await idealClass(group, ideal);
      expect(found).toMatchObject({ exponents: [1n], order: 2n, principal: false });
      expect(await found.generator()).toBeNull();
    }
    expect(await (await idealClass(group, "6, x - 5")).generator()).toEqual([["x + 1", 1n]]);
    expect(await (await idealClass(group, "29/4, (x + 16)/4")).generator()).toEqual([["1/2*x + 3/4", 1n]]);
    expect(await (await idealClass(group, "-(x + 1)/3")).generator()).toEqual([["1/3*x + 1/3", 1n]]);
    expect(await (await idealClass(group, "2, 3")).generator()).toEqual([["1", 1n]]);
  });

  test("in Q", async () => {
    expect(await (await idealClass(await groupOf("x - 3"), "4/5, 2*x")).generator()).toEqual([["2/5", 1n]]);
  });

  test.each([
    ...referenceFields("small")
      .filter((row, i) => i % 3 === 0 && row.classGroup.length > 0)
      .map((row) => row.polynomial),
    ...SIEVED,
  ])("is a homomorphism that takes the generators to the unit vectors: %s", async (polynomial) => {
    const group = await groupOf(polynomial);
    for (const [i, generator] of group.generators.entries()) {
      const { exponents, order } = await idealClass(group, generator);
      expect(exponents).toEqual(group.invariants.map((_, j) => (i === j ? 1n : 0n)));
      expect(order).toBe(group.invariants[i]);
    }
    const large = [1000003, 1000033, 1000037, 1000039].map((p) => group.field.primesAbove(p)[0].generators);
    const classes = await Promise.all(large.map(async (P) => (await idealClass(group, P)).exponents));
    const sums = group.invariants.map((order, j) => classes.reduce((sum, exponents) => sum + exponents[j], 0n) % order);
    expect((await idealClass(group, large.reduce(times))).exponents).toEqual(sums);
  });

  test("needs no factoring, whatever the norm", async () => {
    const group = await groupOf("x^3 - 11");
    const element = "(7^400*x^2 + 3^700*x + 2^61 - 1)*(2^61 - 1)";
    expect((await idealClass(group, times([element], group.generators[0]))).exponents).toEqual([1n]);
    const generator = await (await idealClass(group, times([element], ["x + 1", "x"]).concat(element))).generator();
    expect(generator).toHaveLength(1);
    await expect(unitExponents(group, [...generator, [element, -1n]])).resolves.toBeDefined();
  });

  test("is found where every prime of the base divides the ideal, and on the least base", async () => {
    const group = await groupOf("x^2 + 3299", { factorBase: { size: 1 } });
    const primorial = Array.from({ length: 300 }, (_, i) => BigInt(i + 1)).reduce((product, k) => product * k);
    const P = group.field.primesAbove(1000003)[0].generators;
    expect((await idealClass(group, times([primorial], P))).exponents).toEqual((await idealClass(group, P)).exponents);
  });

  test("gives a huge generator as a product", async () => {
    const group = await groupOf("x^2 - 1000000000039");
    const [P] = group.field.primesAbove(2);
    const generator = await (await idealClass(group, P.generators)).generator();
    expect(generator.length).toBeGreaterThan(1);
    const conjugate = generator.map(([base, exponent]) => [base.replaceAll("x", "(-x)"), exponent]);
    expect((await unitExponents(group, [...generator, ...conjugate, ["2", -1n]])).exponents).toEqual([0n]);
  });

  test("is the same from a certificate", async () => {
    const group = await groupOf("x^3 + 91*x - 273");
    const loaded = await loadClassGroup(await certificate(group));
    for (const p of [2, 5, 11, 1009, 65537]) {
      const { generators } = group.field.primesAbove(p)[0];
      const [computed, read] = [await idealClass(group, generators), await idealClass(loaded, generators)];
      expect(read.exponents).toEqual(computed.exponents);
      expect(await read.generator()).toEqual(await computed.generator());
    }
  });

  test.each([
    ["0, x^2 + 5", InputError, "the ideal is zero"],
    ["", InputError, "is missing"],
    ["2,, x", InputError, "is missing"],
    ["2, y", InputError, "written in y"],
    [[2], InputError, "as text"],
    ["10^15000", LimitError, "past the limit of 10000"],
  ])("refuses %j", async (ideal, kind, message) => {
    const attempt = idealClass(await groupOf("x^2 + 5"), ideal);
    await expect(attempt).rejects.toThrow(kind);
    await expect(attempt).rejects.toThrow(message);
  });
});

describe("the exponents of a unit", () => {
  test("in Q(√2)", async () => {
    const group = await groupOf("x^2 - 2");
    expect(await unitExponents(group, "7 + 5*x")).toEqual({ exponents: [3n], torsion: 0 });
    expect(await unitExponents(group, "1 - x")).toEqual({ exponents: [-1n], torsion: 1 });
    expect(await unitExponents(group, [])).toEqual({ exponents: [0n], torsion: 0 });
    const huge = 10n ** 100n;
    const quotient = [["(x + 2)/3", huge] as const, ["x/3", -huge] as const];
    expect(await unitExponents(group, quotient)).toEqual({ exponents: [huge], torsion: 0 });
  });

  test.each([
    "x^2 + 3",
    "x^4 + x^3 + x^2 + x + 1",
    "x^8 - x^4 + 1",
    "x^3 - 100003*x - 7",
    "x^5 - 1234*x + 4321",
    SIEVED[1],
  ])("give back those that it was made with: %s", async (polynomial) => {
    const group = await groupOf(polynomial);
    const exponents = group.units.map((_, i) => BigInt(7 - 5 * i));
    const torsion = group.rootsOfUnity - 1;
    const unit = [[group.torsionGenerator, BigInt(torsion)], ...group.units.flatMap((u, i) => raised(u, exponents[i]))];
    expect(await unitExponents(group, unit)).toEqual({ exponents, torsion });
  });

  test("are refused for what is no unit, though its norm be 1", async () => {
    const group = await groupOf("x^2 + 1");
    const [a, b] = ["10^40 + 3*x", "10^40 - 3*x"];
    const quotient = (top, bottom) => [[top, 1n] as const, [bottom, -1n] as const];
    for (const element of ["x + 1", "(3 + 4*x)/5", quotient(a, b), quotient("10007", "10009")]) {
      await expect(unitExponents(group, element)).rejects.toThrow("not a unit");
    }
    const cancelling = [...quotient(`(${a})^2*(${b})`, a), ["10^80 + 9", -1n] as const];
    expect(await unitExponents(group, cancelling)).toEqual({ exponents: [], torsion: 0 });
    await expect(unitExponents(group, "x^2 + 1")).rejects.toThrow("zero");
    await expect(unitExponents(group, [["x", 2]])).rejects.toThrow(InputError);
  });
});

test("signs follow the real roots in ascending order, however near 0 the element is", async () => {
  const group = await groupOf("2 - 3*x^2");
  expect(await signs(group, "x")).toEqual([-1, 1]);
  expect(await signs(group, "(5 - 6*x)^101/7")).toEqual([1, 1]);
  expect(await signs(group, [["x", -3n] as const, ["-1", 1n] as const, ["x + 1/2", 2n] as const])).toEqual([1, -1]);
  expect(await signs(await groupOf("x^2 + 1"), "x")).toEqual([]);
});

test("narrow class groups are those of the reference", async () => {
  for (const row of referenceFields("classics", "small").filter(({ signature }) => signature[0] > 1)) {
    const { invariants } = await narrowClassGroup(await groupOf(row.polynomial));
    expect(invariants.map(String), row.polynomial).toEqual(row.narrowClassGroup);
  }
});

describe("S-units", () => {
  test("in Q(√−5)", async () => {
    const group = await groupOf("x^2 + 5");
    expect(await sUnits(group, [2, "3, x + 1", "2, x - 1"])).toEqual({
      primes: [
        ["2", "x + 1"],
        ["3", "x + 1"],
      ],
      units: [[["2", 1n]], [["x + 1", 1n]]],
      valuations: [
        [2n, 0n],
        [1n, 1n],
      ],
      classGroup: { classNumber: 1n, invariants: [] },
    });
    expect((await sUnits(group, [5, 11])).classGroup.invariants).toEqual([2n]);
    expect(await sUnits(group, [])).toMatchObject({ units: [], classGroup: { classNumber: 2n } });
  });

  test("need primes", async () => {
    const group = await groupOf("x^2 + 5");
    for (const entry of [4, 2.5, -3, "3", "1", "1/2"]) await expect(sUnits(group, [entry])).rejects.toThrow(InputError);
    await expect(sUnits(group, [2 ** 31 - 1])).rejects.toThrow(LimitError);
  });
});
