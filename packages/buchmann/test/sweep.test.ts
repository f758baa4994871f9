import { InputError } from "@buchmann/runtime";
import { classGroup, numberField, sweep } from "buchmann";
import { countPrimeIdeals } from "buchmann/factorbase";
import { expect, test } from "vitest";

async function rowsOf(polynomial, options) {
  const rows = [];
  for await (const row of sweep(await numberField(polynomial), { workers: 1, ...options })) rows.push(row);
  return rows;
}

test("there is a row for each bound and seed, and the same seed repeats it", async () => {
  const options = { bounds: [100, 30], repeats: 2, seed: 7 };
  const rows = await rowsOf("x^3 - 100003", options);
  expect(rows.map(({ bound, seed, status, classNumber }) => [bound, seed, status, classNumber])).toEqual([
    [100, 7, "ok", 24n],
    [100, 8, "ok", 24n],
    [30, 7, "ok", 24n],
    [30, 8, "ok", 24n],
  ]);
  for (const { milliseconds, relations, finalSize, indices } of rows) {
    const { total, ...phases } = milliseconds;
    expect(Object.values(phases).reduce((a, b) => a + b)).toBeLessThanOrEqual(total);
    expect(relations).toBeGreaterThanOrEqual(finalSize);
    expect(Number(indices.at(-1).upper)).toBeLessThan(2);
  }
  const untimed = ({ milliseconds: _, ...rest }) => rest;
  expect((await rowsOf("x^3 - 100003", options)).map(untimed)).toEqual(rows.map(untimed));
});

test("the bounds that it picks surround the default", async () => {
  const K = await numberField("x^4 - 1000*x + 7");
  const { initialSize } = (await classGroup(K)).factorBase;
  const rows = await rowsOf(K.polynomial, { repeats: 1, timeout: 60 });
  expect(rows.length).toBeGreaterThan(5);
  expect(rows[0].size).toBeLessThan(initialSize);
  expect(rows.at(-1).size).toBeGreaterThanOrEqual(8 * initialSize);
  for (const row of rows) {
    expect(row).toMatchObject({
      classNumber: 2n,
      defaultSize: initialSize,
      size: await countPrimeIdeals(K, row.bound),
    });
  }
});

test("a base that does not generate is reported and enlarged", async () => {
  // The group is C2⁵, and there are three prime ideals up to 5.
  const [row] = await rowsOf("x^2 + 30030", { bounds: [5], repeats: 1 });
  expect(row).toMatchObject({ size: 3, generates: false, classNumber: 128n });
  expect(row.finalSize).toBeGreaterThan(4);
});

test("a run that reaches a limit is a row, and the sweep goes on", async () => {
  const slow = await rowsOf("x^11 - 10007", { bounds: [50, 100], repeats: 1, timeout: 0.02 });
  expect(slow.map(({ status }) => status)).toEqual(["timeout", "timeout"]);
  const large = await rowsOf("x^2 + 23", { bounds: [1000000, 10], repeats: 1 });
  expect(large).toMatchObject([
    { status: "limit", reason: expect.stringMatching(/limit/) },
    { status: "ok", classNumber: 3n },
  ]);
});

test("an abort ends the sweep", async () => {
  const controller = new AbortController();
  const rows = sweep(await numberField("x^3 - 11"), { signal: controller.signal });
  await rows.next();
  controller.abort(new Error("enough"));
  await expect(rows.next()).rejects.toThrow("enough");
});

test.each([{ repeats: 0 }, { bounds: [] }, { bounds: [2.5] }, { bounds: 50 }, { timeout: -1 }, { criterion: "none" }])(
  "%j is refused",
  (options) => expect(rowsOf("x^2 + 5", options)).rejects.toThrow(InputError),
);
