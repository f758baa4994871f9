import { abs, formatRange } from "@buchmann/arith";
import { Control, Random } from "@buchmann/runtime";
import { expect, test } from "vitest";
import { buildField, LogarithmTable, logarithms, parseElement, power } from "../src/index.ts";
import { LOG_ERROR } from "../src/logs/logarithms.ts";
import { wordLogarithms } from "../src/logs/word-logarithms.ts";

test.each(["x^2 - 2", "x^3 - 11", "x^7 - 70*x + 31", "Q(zeta_13)"])(
  "word logarithms agree with big ones: %s",
  async (polynomial) => {
    const K = await buildField(polynomial, new Control());
    const random = new Random(1);
    const elements = Array.from({ length: 40 }, (_, i) =>
      K.basis.map(() => BigInt(Math.ceil(random.fraction() * 2 ** (i + 1)) * (random.below(2) ? 1 : -1))),
    );
    for (const bits of [32, 64, 96, 256, 512]) {
      const quick = wordLogarithms(K, elements, bits);
      elements.forEach((element, i) => {
        // One element is too few for the kernel.
        const [finer] = logarithms(K, [element], bits + 16);
        expect(quick[i]).toHaveLength(finer.length);
        finer.forEach((log, v) => {
          expect(abs((quick[i][v] << 16n) - log)).toBeLessThan(LOG_ERROR << 16n);
        });
      });
    }
  },
);

test("elements too large for words keep their places in a long list", async () => {
  const K = await buildField("x^2 - 2", new Control());
  const unit = parseElement(K, "1 + x").numerator;
  const logs = logarithms(
    K,
    Array.from({ length: 200 }, (_, k) => power(K, unit, BigInt(k + 1))),
    64,
  );
  logs.forEach(([log], k) => {
    expect(abs(log - BigInt(k + 1) * logs[0][0])).toBeLessThanOrEqual(LOG_ERROR * BigInt(k + 2));
  });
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
