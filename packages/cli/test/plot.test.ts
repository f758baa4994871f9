import { expect, test } from "vitest";
import { renderChart } from "../src/plot/index.ts";
import { sweepChart } from "../src/sweep/chart.ts";

const axes = { x: { label: "across", logarithmic: true }, y: { label: "up", logarithmic: true } };

test("a chart has its labels, and text stays text", async () => {
  const name = '<b>a & "b"</b>';
  const points = [1, 2, 3].map((x) => ({ x, y: 1000 ** x }));
  const svg = await renderChart({ title: name, ...axes, series: [{ name, points }], markers: [{ x: 2, label: name }] });
  expect(svg).not.toContain("<b>");
  expect(svg.match(/>&lt;b&gt;a &amp; "b"&lt;\/b&gt;</g)).toHaveLength(3);
  for (const label of ["across", "up", "10⁶"]) expect(svg).toContain(`>${label}<`);
});

test.each([
  [[]],
  [[{ x: 5, y: 5 }]],
  [
    [
      { x: 0, y: 0 },
      { x: 1, y: Infinity },
      { x: 2, y: 1, low: -1 },
    ],
  ],
])("the points %j are drawn without a fault", async (points) => {
  const svg = await renderChart({ title: "few", ...axes, series: [{ name: "series", points }] });
  expect(svg).toMatch(/^<svg/);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

const run = (polynomial, size, seed, total, status = "ok") => ({
  ...{ polynomial, size, seed, status, defaultSize: polynomial === "a" ? 10 : 100 },
  milliseconds: { total },
});

test("a sweep shows the median and range, and keeps stopped runs apart", () => {
  const chart = sweepChart([run("a", 10, 1, 4), run("a", 10, 2, 9), run("a", 10, 3, 5), run("a", 5, 1, 99, "timeout")]);
  expect(chart.series[0].points).toEqual([{ x: 10, y: 5, low: 4, high: 9 }]);
  expect(chart.series.at(-1).points).toMatchObject([{ x: 5, y: 99 }]);
  expect(chart.markers).toEqual([{ x: 10, label: "default" }]);
});

test("a sweep of several fields scales each to its default", () => {
  const chart = sweepChart([run("a", 10, 1, 4), run("a", 20, 1, 8), run("b", 100, 1, 50), run("b", 205, 1, 200)]);
  expect(chart.series[0].points).toEqual([
    { x: 1, y: 1, low: 1, high: 1 },
    { x: 2, y: 3, low: 2.5, high: 3.5 },
  ]);
});
