import type { SweepRow } from "buchmann";
import type { Row } from "../command.ts";
import type { Chart, Point, Series } from "../plot/index.ts";

type Run = Row<SweepRow>;

export const PHASES = ["factorbase", "generation", "relations", "algebra", "units", "oracle"] as const;

const LEGEND = {
  total: "total",
  relations: "relation search",
  algebra: "linear algebra",
  generation: "proof of generation",
  units: "units",
  oracle: "oracle",
  factorbase: "prime ideals",
} as const;

function groups<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const found = new Map<Key, T[]>();
  for (const item of items) (found.get(keyOf(item)) ?? found.set(keyOf(item), []).get(keyOf(item)))?.push(item);
  return found;
}

function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

/** For each field, the median time of its runs at the size nearest to the default. */
function defaultTimes(fields: Map<string, Run[]>): Map<string, number> {
  const distance = (run: Run) => Math.abs(Math.log((run.size + 1) / (run.defaultSize + 1)));
  const timeOf = (runs: Run[]) => {
    const nearest = runs.reduce((best, run) => (distance(run) < distance(best) ? run : best));
    const times = runs.filter(({ size }) => size === nearest.size).map(({ milliseconds }) => milliseconds.total);
    return quantile(times, 0.5);
  };
  return new Map([...fields].map(([polynomial, runs]) => [polynomial, timeOf(runs)]));
}

/** Time by phase against size. Several fields are each scaled to their own default, and pooled by half octaves. */
export function sweepChart(rows: readonly Run[]): Chart {
  const fields = groups(rows, ({ polynomial }) => polynomial);
  const pooled = fields.size > 1;
  const units = defaultTimes(fields);
  const xOf = (run: Run) =>
    pooled ? 2 ** (Math.round(2 * Math.log2(run.size / Math.max(1, run.defaultSize))) / 2) : run.size;
  const tail = pooled ? 0.25 : 0;

  const points = <R extends Run>(runs: readonly R[], timeOf: (run: R) => number): Point[] =>
    [...groups(runs, xOf)].map(([x, group]) => {
      const times = group.map((run) => timeOf(run) / (pooled ? (units.get(run.polynomial) ?? 1) : 1));
      return { x, y: quantile(times, 0.5), low: quantile(times, tail), high: quantile(times, 1 - tail) };
    });

  const finished = rows.filter((run) => run.status === "ok");
  const series: Series[] = (Object.keys(LEGEND) as (keyof typeof LEGEND)[]).map((phase) => ({
    name: LEGEND[phase],
    points: points(finished, (run) => run.milliseconds[phase]),
  }));
  const stopped = rows.filter((run) => run.status !== "ok");
  if (stopped.length > 0) {
    series.push({
      name: "stopped at a limit",
      style: "points",
      points: points(stopped, (run) => run.milliseconds.total),
    });
  }

  const seeds = new Set(rows.map(({ seed }) => seed)).size;
  const overSeeds = seeds > 1 ? `Median and range over ${seeds} seeds` : "One seed";
  return {
    title: `Time by phase: ${pooled ? `${fields.size} fields` : rows[0].polynomial}`,
    subtitle: pooled ? "Median and quartiles over all fields and seeds" : overSeeds,
    x: {
      label: pooled ? "Size of the working base / default size" : "Prime ideals in the working base",
      logarithmic: true,
    },
    y: { label: pooled ? "Time / total time nearest the default" : "Time (ms)", logarithmic: true },
    series,
    markers: [{ x: pooled ? 1 : rows[0].defaultSize, label: "default" }],
  };
}
