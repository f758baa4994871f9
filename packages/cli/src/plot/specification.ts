import type { Mark, Scale, Spec, Axis as VegaAxis } from "vega";
import type { Axis, Chart } from "./chart.ts";

/** Black, then the palette of Okabe and Ito, which colour-blind readers can tell apart. Shapes serve in grey print. */
const COLOURS = ["#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#999999"];
const SHAPES = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "triangle-down",
  "cross",
  "triangle-right",
  "triangle-left",
];
const LONGEST_TITLE = 80;

const shorten = (text: string) => (text.length > LONGEST_TITLE ? `${text.slice(0, LONGEST_TITLE - 1)}…` : text);
const fits = (axis: Axis, value: number | undefined): value is number =>
  value !== undefined && Number.isFinite(value) && (!axis.logarithmic || value > 0);

function extent(axis: Axis, values: readonly number[]): [number, number] {
  if (values.length === 0) return [1, 10];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  if (low < high) return [low, high];
  return axis.logarithmic ? [low / 2, 2 * high] : [low - 1, high + 1];
}

/** 1, 2 and 5 in each decade over a short range, and powers of ten over a long one. Undefined leaves it to Vega. */
function logarithmicTicks([low, high]: readonly [number, number]): number[] | undefined {
  const decades = Math.log10(high) - Math.log10(low);
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power += Math.ceil(decades / 10)) {
    for (const digit of decades < 4 ? [1, 2, 5] : [1]) ticks.push(Number(`${digit}e${power}`));
  }
  return decades < 0.8 ? undefined : ticks;
}

/** As in 10⁻⁶ or 2·10⁷. */
function powerOfTen(tick: number): string {
  const [digit, exponent] = tick.toExponential(0).split("e");
  const raised = [...String(Number(exponent))].map((sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(sign)]).join("");
  return `${digit === "1" ? "" : `${digit}·`}10${raised}`;
}

function scalesAndAxis(name: "x" | "y", axis: Axis, values: readonly number[]): [Scale[], VegaAxis] {
  const domain = extent(axis, values);
  const common = { name, domain, range: name === "x" ? "width" : "height", padding: 14 } as const;
  const guide = { scale: name, orient: name === "x" ? "bottom" : "left", title: axis.label, grid: true } as const;
  if (!axis.logarithmic) return [[{ ...common, type: "linear", zero: false }], guide];
  const scale: Scale = { ...common, type: "log" };
  const ticks = logarithmicTicks(domain);
  if (!ticks) return [[scale], { ...guide, format: "~g" }];
  const labels = ticks.map(domain[0] < 1e-4 || domain[1] > 1e5 ? powerOfTen : String);
  return [
    [scale, { name: `${name}Label`, type: "ordinal", domain: ticks, range: labels }],
    { ...guide, values: ticks, encode: { labels: { update: { text: { scale: `${name}Label`, field: "value" } } } } },
  ];
}

function seriesMarks(data: string, index: number, style: string): Mark[] {
  const colour = { value: COLOURS[index % COLOURS.length] };
  const x = { scale: "x", field: "x" };
  const y = { scale: "y", field: "y" };
  const spread = { x, y: { scale: "y", field: "low" }, y2: { scale: "y", field: "high" } };
  const from = { data };
  const shape = { value: SHAPES[index % SHAPES.length] };
  const strokeDash = { value: style === "dashed" ? [6, 4] : [] };
  const symbols: Mark = { type: "symbol", from, encode: { enter: { x, y, shape, fill: colour, size: { value: 32 } } } };
  const bars: Mark = { type: "rule", from, encode: { enter: { ...spread, stroke: colour } } };
  const band: Mark = {
    type: "area",
    from,
    encode: { enter: { ...spread, fill: colour, fillOpacity: { value: 0.15 } } },
  };
  const line: Mark = {
    type: "line",
    from,
    encode: { enter: { x, y, stroke: colour, strokeDash, strokeWidth: { value: 1.5 } } },
  };
  return style === "points" ? [bars, symbols] : style === "both" ? [band, line, symbols] : [band, line];
}

const markerX = { scale: "x", field: "x" };
const MARKERS: Mark[] = [
  {
    type: "rule",
    from: { data: "markers" },
    encode: {
      enter: {
        x: markerX,
        y: { value: 0 },
        y2: { signal: "height" },
        stroke: { value: "#555" },
        strokeDash: { value: [3, 3] },
      },
    },
  },
  {
    type: "text",
    from: { data: "markers" },
    encode: {
      enter: {
        x: markerX,
        y: { value: -5 },
        text: { field: "label" },
        align: { value: "center" },
        fontSize: { value: 12 },
      },
    },
  },
];

/** The chart as a Vega specification. Text enters it only as data and plain values, never as an expression. */
export function specification(chart: Chart): Spec {
  const series = chart.series.map(({ points }) =>
    points
      .filter(({ x, y }) => fits(chart.x, x) && fits(chart.y, y))
      .map(({ x, y, low, high }) => ({ x, y, low: fits(chart.y, low) ? low : y, high: fits(chart.y, high) ? high : y }))
      .sort((a, b) => a.x - b.x),
  );
  const markers = (chart.markers ?? []).filter(({ x }) => fits(chart.x, x)).map((marker) => ({ ...marker }));
  const points = series.flat();
  const [xScales, xAxis] = scalesAndAxis(
    "x",
    chart.x,
    [...points, ...markers].map(({ x }) => x),
  );
  const [yScales, yAxis] = scalesAndAxis(
    "y",
    chart.y,
    points.flatMap(({ y, low, high }) => [y, low, high]),
  );
  const domain = chart.series.map(({ name }) => name);
  return {
    width: 520,
    height: 340,
    padding: 12,
    background: "white",
    title: { text: shorten(chart.title), subtitle: chart.subtitle, anchor: "start", frame: "group", offset: 12 },
    config: {
      title: { fontSize: 14, subtitleFontSize: 12, subtitlePadding: 5 },
      axis: { labelFontSize: 12, titleFontSize: 13, titleFontWeight: "normal", titlePadding: 8, gridColor: "#e8e8e8" },
      legend: { labelFontSize: 12, labelLimit: 400, rowPadding: 5 },
    },
    data: [...series.map((values, i) => ({ name: `series${i}`, values })), { name: "markers", values: markers }],
    scales: [
      ...xScales,
      ...yScales,
      { name: "colour", type: "ordinal", domain, range: COLOURS },
      { name: "shape", type: "ordinal", domain, range: SHAPES },
    ],
    axes: [xAxis, yAxis],
    legends: [{ fill: "colour", shape: "shape", symbolStrokeWidth: 0 }],
    marks: [...chart.series.flatMap(({ style = "both" }, i) => seriesMarks(`series${i}`, i, style)), ...MARKERS],
  };
}
