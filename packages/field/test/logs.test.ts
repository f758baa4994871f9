import { abs, formatRange } from "@buchmann/arith";
import { Control } from "@buchmann/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  buildField,
  doubleEmbeddings,
  LogarithmTable,
  logarithms,
  norm,
  normRange,
  parseElement,
  power,
} from "../src/index.ts";

test("the bound on a norm is above it, and close", async () => {
  const K = await buildField("x^7 - 70*x + 31", new Control());
  const coordinates = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 7, maxLength: 7 });
  const property = fc.property(
    coordinates.filter((x) => x.some(Boolean)),
    (x) => {
      const ratio = normRange(K, doubleEmbeddings(K).high, x).upper / Number(abs(norm(K, x.map(BigInt))));
      expect(ratio).toBeGreaterThan(1);
      expect(ratio).toBeLessThan(1.001);
    },
  );
  fc.assert(property, { seed: 1 });
});

test("logarithms stay accurate where the embedding nearly cancels", async () => {
  const K = await buildField("x^2 - 2", new Control());
  const unit = parseElement(K, "1 + x").numerator;
  const [[once], [often]] = logarithms(K, [unit, power(K, unit, 500n)], 100);
  expect(abs(often - 500n * once)).toBeLessThanOrEqual(3n * 501n);
});

test("the regulator of dependent units is recognised as 0", async () => {
  const K = await buildField("x^3 - x^2 - 2*x + 1", new Control());
  const table = new LogarithmTable(
    K,
    ["x", "x - 1"].map((text) => parseElement(K, text).numerator),
  );
  const huge = 10n ** 40n;
  const range = table.regulator(
    [
      [huge + 1n, huge],
      [1n, 1n],
    ],
    60,
  );
  expect(formatRange(range, 15).lower).toMatch(/^0\.52545468/);
  expect(
    table.regulator(
      [
        [huge, 3n * huge],
        [1n, 3n],
      ],
      60,
    ),
  ).toBeUndefined();
});
