import { CRITERIA, LARGEST_COUNTED_NORM } from "@buchmann/factorbase";
import {
  countPrimeIdeals,
  type GeneratingBound,
  generatingBound,
  type ListedPrimeIdeal,
  primeIdeals,
} from "buchmann/factorbase";
import type { Row, SeriesCommand } from "../command.ts";
import { BOUND_NAMES, type Comparison, compareCriteria, comparisonChart } from "../factorbase/comparison.ts";
import type { Flags } from "../flags.ts";
import { showAssumptions } from "../output/text.ts";
import { targetPath, writeChart } from "../plot/file.ts";

interface Result extends GeneratingBound, Partial<Comparison> {
  /** Null where there are too many to count. */
  readonly size: number | null;
  readonly primes: readonly ListedPrimeIdeal[] | undefined;
}

const options = (flags: Flags) => ({
  criterion: flags.choice("criterion", CRITERIA),
  list: flags.has("list"),
  compare: flags.has("compare") || flags.has("plot"),
  plot: targetPath(flags, "plot"),
});

function text({ polynomial, criterion, bound, size, assumes, bounds, primes = [] }: Row<Result>): string {
  const count = size === null ? "too many to count" : `${size} of them`;
  return [
    `${polynomial}: the prime ideals of norm at most ${bound} (${count}) generate the class group; ` +
      `criterion ${criterion}, assumes ${showAssumptions(assumes)}`,
    ...(bounds ? [`  ${BOUND_NAMES.map((name) => `${name} ${showBound(bounds[name])}`).join(", ")}`] : []),
    ...primes.map(({ norm, generators }) => `  norm ${norm}: (${generators.join(", ")})`),
  ].join("\n");
}

const showBound = (bound: number) => (Number.isSafeInteger(bound) ? `${bound}` : bound.toPrecision(3));
const isCompared = (row: Row<Result>): row is Row<Result> & Comparison => row.bounds !== undefined;

/** A series of one row, since the plot needs every field's. */
export const command: SeriesCommand<ReturnType<typeof options>, Result> = {
  kind: "series",
  summary: "Which prime ideals generate the class group",
  usage: "POLYNOMIAL [--criterion C] [--list] [--compare] [--plot FILE.svg]",
  examples: [
    'buchmann factorbase "x^3 - 11" --criterion bdf --list',
    'buchmann factorbase "x^3 - 100003" --compare',
    "buchmann factorbase --input fields.txt --output bounds.csv --plot bounds.svg",
  ],
  flags: {
    criterion: { value: "C", help: "minkowski, bach, bdf or steps (default: the cheapest, as classgroup picks it)" },
    list: { help: "list the prime ideals" },
    compare: { help: "add all four bounds and the least true one, which needs the class group" },
    plot: { value: "FILE.svg", help: "compare, and draw the bounds against log|discriminant|" },
  },
  options,

  async *rows(field, options, run) {
    const { criterion, bound, assumes } = await generatingBound(field, {
      criterion: options.criterion,
      ...run.options(),
    });
    const primes = options.list ? await primeIdeals(field, bound, run.options()) : undefined;
    const size = bound > LARGEST_COUNTED_NORM ? null : await countPrimeIdeals(field, bound, run.options());
    yield { criterion, bound, size, assumes, ...(options.compare && (await compareCriteria(field, run))), primes };
  },

  columns: ({ compare, list }) => [
    ...["criterion", "bound", "size", "assumes"],
    ...(compare ? ["degree", "discriminant", "classNumber", ...BOUND_NAMES.map((name) => `bounds.${name}`)] : []),
    ...(list ? ["primes"] : []),
  ],
  text,

  async finish(rows, { plot }) {
    if (plot) await writeChart(plot, comparisonChart(rows.filter(isCompared)));
  },
};
