import { abs, logOfInteger } from "@buchmann/arith";
import { CRITERIA, type Criterion, generatingBound, logMinkowski } from "@buchmann/factorbase";
import type { NumberField } from "@buchmann/field";
import { classGroup } from "buchmann";
import type { Run } from "../command.ts";
import type { Chart } from "../plot/index.ts";

/** The bound of each criterion, beside the least one that is true. */
export interface Comparison {
  readonly degree: number;
  readonly discriminant: bigint;
  readonly classNumber: bigint;
  /** Minkowski's is only approximate past 2⁵³. */
  readonly bounds: Readonly<Record<Criterion | "least", number>>;
}

export const BOUND_NAMES = [...CRITERIA, "least"] as const;

export async function compareCriteria(field: NumberField, run: Run): Promise<Comparison> {
  const boundOf = async (criterion: Criterion) => (await generatingBound(field, criterion, run.control)).bound;
  const minkowski = logMinkowski(field).exp().upper;
  const bounds = {
    minkowski: minkowski < Number.MAX_SAFE_INTEGER ? await boundOf("minkowski") : minkowski,
    bach: await boundOf("bach"),
    bdf: await boundOf("bdf"),
    steps: await boundOf("steps"),
  };
  const group = await classGroup(field, { ...run.options(), seed: run.seed, onProgress: run.onProgress });
  const least = run.control.run(() => group.leastGeneratingBound());
  const { degree, discriminant } = field;
  return { degree, discriminant, classNumber: group.classNumber, bounds: { ...bounds, least } };
}

const LEGEND = {
  minkowski: "Minkowski",
  bach: "Bach",
  bdf: "Belabas–Diaz y Diaz–Friedman",
  steps: "Grenié–Molteni",
  least: "least that generates",
} as const;

/** Minkowski's bound is exponential in log|Δ|, and is cut off at this multiple of Bach's so that the rest can be read. */
const HEADROOM = 1000;

export function comparisonChart(fields: readonly Comparison[]): Chart {
  const top = HEADROOM * fields.reduce((largest, { bounds }) => Math.max(largest, bounds.bach), 1);
  const hidden = fields.filter(({ bounds }) => bounds.minkowski > top).length;
  return {
    title: `Bounds for generators of the class group: ${fields.length} ${fields.length > 1 ? "fields" : "field"}`,
    subtitle: hidden ? `Minkowski's bound lies above the frame for ${hidden} of them` : undefined,
    x: { label: "log |Δ|" },
    y: { label: "Bound on the norm", logarithmic: true },
    series: BOUND_NAMES.map((name) => ({
      name: LEGEND[name],
      style: "points",
      points: fields
        .map(({ discriminant, bounds }) => ({ x: logOfInteger(abs(discriminant)).midpoint, y: bounds[name] }))
        .filter(({ y }) => y <= top),
    })),
  };
}
