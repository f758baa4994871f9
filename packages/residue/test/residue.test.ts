import { numberField } from "@buchmann/field";
import { expect, test } from "vitest";
import * as library from "../src/index.ts";
import { lemmaBound } from "../src/methods/error-bounds.ts";
import { halfWidth, holds, loadFields, real } from "./support.ts";

const { InputError, LimitError, PROVED_METHODS, quadraticField, residue, TimeoutError } = library;
const rows = await loadFields("classics", "small", "awkward", "medium");
const K = await numberField("x^3 - 11");
const LOG_RESIDUE = real(rows.find((row) => row.polynomial === "x^3 - 11").logResidue);

test.each(PROVED_METHODS)("%s encloses every reference residue and hR, from its least cutoff on", async (method) => {
  for (const row of rows) {
    const truth = row.degree === 1 ? 0 : real(row.logResidue);
    const logHR = Math.log(Number(row.classNumber) * real(row.regulator));
    for (const cutoff of [...(method === "sharp" ? [4, 5] : []), 10, 11.5, 49, 68, 69, 500, 10000]) {
      const result = await residue(row.K, { method, cutoff });
      expect(holds(result.logResidue, truth) && holds(result.logHR, logHR), `${row.polynomial} ${cutoff}`).toBe(true);
    }
  }
});

test("the values for x³ − 11 at X = 1000 are gp's", async () => {
  const at = (method) => residue(K, { method, cutoff: 1000 });
  const [sharp, first, bach, schoof] = await Promise.all(["sharp", "belabas-friedman", "bach", "schoof"].map(at));
  expect(Number(sharp.logResidue.lower)).toBeCloseTo(0.19204979524465, 11);
  expect(Number(sharp.logResidue.upper)).toBeCloseTo(0.2198429155581, 11);
  expect(first.estimate).toBeCloseTo(0.20725016390465, 11);
  expect(halfWidth(first.logResidue)).toBeCloseTo(0.3946441818552, 11);
  expect(bach).toMatchObject({ estimate: expect.closeTo(0.20118078996989, 11), logResidue: null, logHR: null });
  expect(schoof).toMatchObject({ estimate: expect.closeTo(0.20141677757583, 11), logResidue: null, logHR: null });

  const B = async (X) => Number((await library.weightedPrimeSum(K, X)).lower);
  const f = (3 * ((await B(1000)) - (await B(1000 / 9)))) / (2 * Math.sqrt(1000) * Math.log(3000));
  expect(f).toBeCloseTo(first.estimate, 11);
});

test.each(PROVED_METHODS)("%s reaches an error with hardly more primes than it needs", async (method) => {
  for (const error of [0.3, 0.02]) {
    const { logResidue, cutoff } = await residue(K, { method, error });
    expect(halfWidth(logResidue)).toBeLessThanOrEqual(error);
    expect(halfWidth((await residue(K, { method, cutoff: 0.9 * cutoff - 1 })).logResidue)).toBeGreaterThan(error);
    if (method === "belabas-friedman") expect(cutoff).toBe(library.leastCutoff({ ...K, error }));
  }
});

test("the chosen σ is about as good as any", async () => {
  for (const cutoff of [100, 20000]) {
    const bound = async (sigma) => Number((await library.zeroSumBound(K, cutoff, { sigma })).upper);
    const others = await Promise.all([1.05, 1.1, 1.2, 1.3, 1.5, 2, 50].map(bound));
    expect(await bound(undefined)).toBeLessThan(1.02 * Math.min(...others));
  }
});

test("the sum over Riemann's zeros is bounded, and is twice the paper's value", async () => {
  const bound = Number((await library.zeroSumBound(await numberField("x"), 1e6, { sigma: 2 })).upper);
  // At σ = 2 the bound is 9 Σ 1/(9/4 + γ²), just under 9 times the sum.
  expect(bound / 9).toBeCloseTo(0.04619, 3);
});

test("the corrected Corollary follows from Theorem 2, and the printed one does not", async () => {
  const field = quadraticField(5n);
  const X = 1000;
  const sum = [...Array(X).keys()]
    .filter((p) => p > 1 && [...Array(p).keys()].every((d) => d < 2 || p % d !== 0))
    .flatMap((p) => field.splitting(p).map((f) => p ** f))
    .reduce((total, N) => total + (N < X ? Math.log(N) / (N ** 1.5 - 1) : 0), 0);
  const corollary = (constant, perRealPlace) => 2 * (Math.log(5) + constant - 2 * 1.801 - 2 * perRealPlace - 2 * sum);
  const zeros = Number((await library.zeroSumBound(field, X, { sigma: 1.5 })).upper) + 0.046191;
  expect(corollary(5.357, 0.4292)).toBeGreaterThan(zeros);
  expect(corollary(5.357, 0.4292)).toBeLessThan(zeros + 0.01);
  expect(corollary(3.35, 0.619)).toBeLessThan(0);
});

test("every shift encloses, and the best one has the least bound", async () => {
  const shifts = [0.1, 1, Math.log(9), 3.0105, 6, undefined, "best"];
  const results = await Promise.all(
    shifts.map((shift) => residue(K, { method: "belabas-friedman", cutoff: 5000, shift })),
  );
  expect(results.every(({ logResidue }) => holds(logResidue, LOG_RESIDUE))).toBe(true);
  const widths = results.map(({ logResidue }) => halfWidth(logResidue));
  expect(Math.min(...widths)).toBe(widths.at(-1));
  expect(results[2].estimate).toBeCloseTo(results[5].estimate, 12);
  expect(widths[2] / widths[5]).toBeCloseTo(0.9995, 3);
});

test("the leading constant tends to 2.2526 at the shift 3.0105", () => {
  const constant = (a, X) => lemmaBound(1, 0, X, X / Math.exp(a), 1).upper * Math.sqrt(X) * Math.log(X);
  // The constant is linear in 1/log X, up to higher terms, so two cutoffs extrapolate to the limit.
  const limit = (a) => 2 * constant(a, 1e300) - constant(a, 1e150);
  expect(limit(3.0105)).toBeCloseTo(2.2526, 3);
  expect(limit(3.0105)).toBeLessThan(Math.min(limit(2.9), limit(3.1)));
});

test.each(PROVED_METHODS)("%s encloses known values of Dirichlet's L(s, χ₋₄)", async (method) => {
  const values = { 1: Math.PI / 4, 2: 0.915965594177219, 3: Math.PI ** 3 / 32 };
  for (const [at, value] of Object.entries(values)) {
    const { logResidue } = await residue(quadraticField(-4n), { method, at: Number(at), cutoff: 20000 });
    expect(holds(logResidue, Math.log(value))).toBe(true);
    expect(halfWidth(logResidue)).toBeLessThan(10 ** (2 - 3 * at));
  }
});

test.each(library.METHODS)("%s gives the relative residue of ℚ(ζ₈) over ℚ(√2)", async (method) => {
  // L(1, χ₋₄)·L(1, χ₋₈).
  const truth = Math.log((Math.PI / 4) * (Math.PI / Math.sqrt(8)));
  const over = await numberField("x^2 - 2");
  const { estimate, logResidue, logHR } = await residue(await numberField("x^4 + 1"), { method, over, cutoff: 1e5 });
  expect(estimate).toBeCloseTo(truth, 2);
  expect(logResidue === null || holds(logResidue, truth)).toBe(true);
  expect(logHR).toBeNull();
});

test("a trivial quotient is exact and assumes nothing", async () => {
  const exact = { logResidue: { lower: "0", upper: "0" }, assumes: [] };
  expect(await residue(await numberField("x"))).toMatchObject(exact);
  expect(await residue(K, { over: await numberField("x^3 - 121"), at: 0.7 })).toMatchObject(exact);
});

test("a field that is no subfield is refused, even if its invariants fit", async () => {
  await expect(residue(K, { over: quadraticField(-3n) })).rejects.toThrow(/not a subfield: its degree/);
  const [field, over] = await Promise.all(["x^4 - 2", "x^2 - 3"].map((text) => numberField(text)));
  await expect(residue(field, { over })).rejects.toThrow(/not a subfield: its discriminant/);
  // Both have discriminant −972.
  const [six, twelve] = await Promise.all(["x^3 - 6", "x^3 - 12"].map((text) => numberField(text)));
  await expect(residue(six, { over: twelve })).rejects.toThrow(/not a subfield: its polynomial has no root/);
  await expect(residue(six, { over: { ...twelve } })).rejects.toThrow(/not a subfield: its residue degrees above 7/);
});

test.each([
  [{ cutoff: 3 }, InputError, /from 4 to 1000000000/],
  [{ cutoff: NaN }, InputError, /from 4 to/],
  [{ cutoff: 2e9 }, LimitError, /from 4 to 1000000000/],
  [{ method: "belabas-friedman", cutoff: 9 }, InputError, /from 10 to/],
  [{ method: "belabas-friedman", cutoff: 20, shift: 3 }, InputError, /from 21 to/],
  [{ method: "belabas-friedman", error: 1e-5 }, LimitError, /at least 0.0001 here/],
  [{ error: 1e-7 }, LimitError, /at least 0.00000\d+ here/],
  [{ error: 1e-12 }, LimitError, /at least 0.00000\d+ here/],
  [{ error: -1 }, InputError, /positive/],
  [{ error: 1, cutoff: 10 }, InputError, /not both/],
  [{ at: 0.5 }, InputError, /above 1\/2/],
  [{ at: 0.51 }, LimitError, /error must be at least/],
  [{ method: "bach" }, InputError, /needs a cutoff/],
  [{ method: "bach", cutoff: 101 }, InputError, /even/],
  [{ method: "belabas-friedman-2", sigma: 1 }, InputError, /above 1/],
  [{ sigma: 2 }, InputError, /belongs to/],
  [{ method: "guess" }, InputError, /unknown/],
])("%o is refused", async (options, kind, message) => {
  const error = await residue(K, options).catch((reason) => reason);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
});

test("a long run reports progress, and stops when told to", async () => {
  const controller = new AbortController();
  const onProgress = ({ done, cutoff }) => done > 1e6 && controller.abort(new Error(`stopped short of ${cutoff}`));
  const long = { cutoff: 1e9, workers: 1 };
  await expect(residue(K, { ...long, signal: controller.signal, onProgress })).rejects.toThrow("short of 1000000000");
  await expect(residue(K, { ...long, timeout: 0.05 })).rejects.toThrow(TimeoutError);
});
