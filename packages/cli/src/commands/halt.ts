import { haltingOracle, PROVED_METHODS, type Verdict } from "@buchmann/residue";
import type { FieldCommand } from "../command.ts";
import { toBigInt } from "../common-flags.ts";
import type { Flags } from "../flags.ts";
import { labelled, showAssumptions, showEnclosure } from "../output/text.ts";
import { primesProgress } from "../primes-progress.ts";

function toPositive(text: string): bigint | undefined {
  const value = /^\d+$/.test(text) ? BigInt(text) : toBigInt(text);
  return value !== undefined && value > 0n ? value : undefined;
}

function toRegulator(text: string) {
  const ends = text.replace(/^\s*\[(.*)\]\s*$/, "$1").split(",");
  if (ends.length > 2) return undefined;
  return ends.length === 1 ? text : { lower: ends[0], upper: ends[1] };
}

function options(flags: Flags) {
  return {
    method: flags.choice("method", PROVED_METHODS),
    error: flags.positive("error"),
    classNumber: flags.read("class-number", "a positive integer", toPositive) ?? flags.missing("class-number"),
    regulator: flags.read("regulator", "a decimal number, or LOWER,UPPER", toRegulator),
  };
}

export const command: FieldCommand<ReturnType<typeof options>, Verdict> = {
  kind: "field",
  summary: "Whether a tentative class number and regulator are the true ones",
  usage: "POLYNOMIAL --class-number H --regulator R",
  examples: [
    'buchmann halt "x^2 - 79" --class-number 3 --regulator 5.0751',
    'buchmann halt "x^3 - 11" --class-number 2 --regulator 5.587,5.588 --json',
    "buchmann halt --discriminant -3299 --class-number 27",
  ],
  flags: {
    "class-number": { value: "H", help: "a multiple of the class number" },
    regulator: { value: "R", help: "a multiple of the regulator: a decimal good to its last digit, or LOWER,UPPER" },
    method: { value: "M", help: "sharp (default), belabas-friedman or belabas-friedman-2" },
    error: { value: "E", help: "know log hR to within E first, to catch smaller faults in the product" },
  },
  options,

  compute: async (field, { method, error, ...candidate }, run) =>
    haltingOracle(field, { method, error, ...run.options(), onProgress: primesProgress(run) }).check(candidate),

  negative: ({ halt }) => !halt,

  columns: () => ["halt", "cutoff", "index.lower", "index.upper", "logHR.lower", "logHR.upper", "method", "assumes"],

  text: (row) =>
    labelled([
      ["Field", row.polynomial],
      ["Verdict", row.halt ? "halt: the product is hR" : "go on: the product is larger than hR"],
      ["Index", showEnclosure(row.index)],
      ["Method", `${row.method}, norms below ${row.cutoff}`],
      ["Assumes", showAssumptions(row.assumes)],
    ]),
};
