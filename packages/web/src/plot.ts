import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  PointElement,
} from "chart.js";
import { byId } from "./dom.ts";
import { formatMagnitude, magnitude } from "./magnitude.ts";
import type { Enclosure } from "./worker.ts";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, LineController, LineElement, PointElement);

const LEAST_COLUMNS = 4;
const colour = (name: string) => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

/** The height of a magnitude. It is squeezed once more, so that the window stays in sight below an index of 10¹⁰⁰. */
const height = (value: number) => Math.asinh(value / 0.3);
const MARKS = [Math.log10(0.5), 0, Math.log10(2), 1, 2, 4, 10, 30, 100, 300, 1000, 10_000];

const haltingWindow: Plugin = {
  id: "window",
  beforeDatasetsDraw({ ctx, chartArea: { left, right, bottom, width }, scales }) {
    const top = scales.y.getPixelForValue(height(Math.log10(2)));
    ctx.save();
    Object.assign(ctx, { fillStyle: colour("good"), globalAlpha: 0.14 }).fillRect(left, top, width, bottom - top);
    Object.assign(ctx, { globalAlpha: 1, font: "13px system-ui, sans-serif", textAlign: "right" });
    ctx.fillText("below 2: halt", right - 8, top + 16);
    ctx.restore();
  },
};

function createChart(): Chart<"bar" | "line"> {
  const [color, accent] = [colour("muted"), colour("accent")];
  const axis = (text: string) => ({ title: { display: true, text, color } });
  return new Chart<"bar" | "line">(byId<HTMLCanvasElement>("plot"), {
    type: "bar",
    data: {
      datasets: [
        { type: "line", data: [], borderColor: accent, backgroundColor: accent, borderWidth: 1.5, pointRadius: 4 },
        { type: "bar", data: [], backgroundColor: `${accent}66`, maxBarThickness: 12 },
      ],
    },
    options: {
      animation: false,
      events: [],
      maintainAspectRatio: false,
      scales: {
        x: { ...axis("question to the oracle"), grid: { display: false }, ticks: { color, maxRotation: 0 } },
        y: {
          ...axis("ĥR̂ / hR"),
          suggestedMin: height(MARKS[0]),
          suggestedMax: height(1),
          grid: { color: colour("line") },
          afterBuildTicks(scale) {
            scale.ticks = MARKS.map((mark) => ({ value: height(mark) })).filter(({ value }) => value <= scale.max);
          },
          ticks: { color, callback: (_value, index) => formatMagnitude(MARKS[index]) },
        },
      },
    },
    plugins: [haltingWindow],
  });
}

let chart: Chart<"bar" | "line"> | undefined;
let drawn: readonly Enclosure[] = [];

matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
  if (!chart) return;
  chart.destroy();
  chart = undefined;
  if (!byId("halting").hidden) plotIndices(drawn);
});

/** Draws the oracle's enclosures of ĥR̂/hR, in the order in which it gave them. */
export function plotIndices(indices: readonly Enclosure[]): void {
  byId("halting").hidden = false;
  drawn = indices;
  chart ??= createChart();
  const ranges = indices.map(({ lower, upper }) => [magnitude(lower), magnitude(upper)]);
  chart.data.labels = Array.from({ length: Math.max(LEAST_COLUMNS, ranges.length) }, (_, i) => i + 1);
  chart.data.datasets[0].data = ranges.map(([low, high]) => height((low + high) / 2));
  chart.data.datasets[1].data = ranges.map(([low, high]) => [height(low), height(high)]);
  chart.update();
  const latest = ranges.at(-1)?.map(formatMagnitude);
  byId("index").textContent = latest
    ? `Answer ${ranges.length} of the oracle: ĥR̂/hR lies between about ${latest[0]} and ${latest[1]}.`
    : "The oracle is first asked when the relations have full rank.";
}
