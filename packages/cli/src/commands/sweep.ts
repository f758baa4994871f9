import { type SweepRow, sweep } from "buchmann";
import type { Row, SeriesCommand } from "../command.ts";
import { readDriverOptions, SEARCH_FLAGS } from "../driver-flags.ts";
import type { Flags } from "../flags.ts";
import { csvLine, valueAt } from "../output/csv.ts";
import { targetPath, writeChart } from "../plot/file.ts";
import { PHASES, sweepChart } from "../sweep/chart.ts";
import { fs, onFile, write } from "../system.ts";

const COLUMNS = [
  ...["bound", "size", "defaultSize", "seed", "status", "classNumber", "generates", "finalSize"],
  ...["relations", "candidates", "matrix.rows", "matrix.columns", "core.rows", "core.columns"],
  ...[...PHASES, "total"].map((phase) => `milliseconds.${phase}`),
];

/** Every row has every column, with null for what a stopped run lacks. */
const BLANK = {
  classNumber: null,
  generates: null,
  finalSize: null,
  relations: null,
  candidates: null,
  matrix: null,
  core: null,
};

/** Writes each row through to the file, so that an interrupt loses none. An older file stays until there is a row. */
function csvWriter(path: string): (row: Row<SweepRow>) => void {
  const columns = ["polynomial", ...COLUMNS];
  let file: number | undefined;
  return (row) =>
    onFile(`write ${path}`, () => {
      const header = file === undefined ? `${csvLine(columns)}\n` : "";
      file ??= fs.openSync(path, "w");
      write(file, `${header}${csvLine(columns.map((column) => valueAt(row, column)))}\n`);
    });
}

function options(flags: Flags) {
  const { method, search, factorBase } = readDriverOptions(flags);
  const csv = targetPath(flags, "csv");
  return {
    sweep: {
      method,
      search,
      criterion: factorBase?.criterion,
      bounds: flags.integers("bounds"),
      repeats: flags.integer("repeats"),
      timeout: flags.positive("timeout"),
    },
    isBatch: flags.has("input"),
    writeCsv: csv === undefined ? undefined : csvWriter(csv),
    plot: targetPath(flags, "plot"),
  };
}

const HEADINGS = ["bound", "size", "seed", "relations", "candidates", "search ms", "algebra ms", "total ms"];

const tableLine = (cells: readonly unknown[], note: string) =>
  `${cells.map((cell, i) => String(cell).padStart(Math.max(6, HEADINGS[i].length))).join("  ")}  ${note}`;

function text(row: Row<SweepRow>, isBatch: boolean): string {
  const field = isBatch ? `  [${row.polynomial}]` : "";
  const [point, total] = [[row.bound, row.size, row.seed], row.milliseconds.total.toFixed(1)] as const;
  if (row.status !== "ok") {
    return tableLine(
      [...point, "-", "-", "-", "-", total],
      `${row.status === "limit" ? row.reason : row.status}${field}`,
    );
  }
  const { relations, algebra } = row.milliseconds;
  const notes = [
    `h = ${row.classNumber}`,
    row.size === row.defaultSize && "default size",
    !row.generates && "does not generate",
    row.finalSize > row.size && `enlarged to ${row.finalSize}`,
  ];
  const cells = [...point, row.relations, row.candidates, relations.toFixed(1), algebra.toFixed(1), total];
  return tableLine(cells, notes.filter(Boolean).join(", ") + field);
}

const roundTimes = <T extends object>(times: T): T =>
  Object.fromEntries(Object.entries(times).map(([phase, time]) => [phase, Number(time.toFixed(3))])) as T;

export const command: SeriesCommand<ReturnType<typeof options>, SweepRow> = {
  kind: "series",
  summary: "What each size of factor base costs",
  usage: "POLYNOMIAL [--bounds 50,100,200] [--repeats N] [--csv FILE] [--plot FILE.svg]",
  examples: [
    'buchmann sweep "x^3 - 100003" --bounds 50,100,200 --repeats 2',
    "buchmann sweep --input fields.txt --timeout 10 --csv sweep.csv --plot sweep.svg",
  ],
  flags: {
    bounds: { value: "A,B", help: "the working bounds (default: about ten, around the default size)" },
    repeats: { value: "N", help: "runs at each bound, with successive seeds (default 3)" },
    timeout: { value: "SECONDS", help: "time allowed for each run; one that passes it is a row with status timeout" },
    csv: { value: "FILE", help: "also write the rows there, each as it finishes" },
    plot: { value: "FILE.svg", help: "draw time by phase against size" },
    ...SEARCH_FLAGS,
  },
  options,

  async *rows(field, options, { seed, control: { workers, signal }, onProgress }) {
    for await (const run of sweep(field, { ...options.sweep, seed, workers, signal, onProgress })) {
      const row = { ...run, ...(run.status !== "ok" && BLANK), milliseconds: roundTimes(run.milliseconds) } as SweepRow;
      options.writeCsv?.({ polynomial: field.polynomial, ...row });
      yield row;
    }
  },

  columns: () => COLUMNS,
  heading: () => tableLine(HEADINGS, "result"),
  text: (row, { isBatch }) => text(row, isBatch),

  async finish(rows, { plot }) {
    if (plot) await writeChart(plot, sweepChart(rows));
  },
};
