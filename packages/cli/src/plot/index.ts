import type { Chart } from "./chart.ts";
import { specification } from "./specification.ts";

export type { Axis, Chart, Point, Series } from "./chart.ts";

/** The chart as an SVG document. Vega is loaded only here, since that takes longer than most class groups do. */
export async function renderChart(chart: Chart): Promise<string> {
  const { parse, View } = await import("vega");
  const view = new View(parse(specification(chart)), { renderer: "none" });
  try {
    return `${await view.toSVG()}\n`;
  } finally {
    view.finalize();
  }
}
