import { numberField } from "@buchmann/field";
import { METHODS, type Residue, residue } from "@buchmann/residue";
import { InputError } from "@buchmann/runtime";
import type { FieldCommand, Run } from "../command.ts";
import type { Flags } from "../flags.ts";
import { labelled, showAssumptions, showEnclosure } from "../output/text.ts";
import { primesProgress } from "../primes-progress.ts";

/** Any number, so that the library can name the range that a bad one misses. */
function readNumber(flags: Flags, name: string, wanted = "a number"): number | undefined {
  return flags.read(name, wanted, (text) => (text.trim() === "" || Number.isNaN(+text) ? undefined : +text));
}

function options(flags: Flags) {
  flags.exclusive("error", "cutoff");
  const method = flags.choice("method", METHODS);
  if ((method === "bach" || method === "schoof") && !flags.has("cutoff")) {
    throw new InputError(`--method ${method} proves no bound, so it needs --cutoff`);
  }
  return {
    method,
    error: flags.positive("error"),
    cutoff: readNumber(flags, "cutoff"),
    over: flags.text("over"),
    at: readNumber(flags, "at"),
    sigma: readNumber(flags, "sigma"),
    shift: flags.text("shift") === "best" ? ("best" as const) : readNumber(flags, "shift", 'a number or "best"'),
  };
}

async function buildSubfield(text: string, run: Run) {
  try {
    return await numberField(text, run.options());
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--over: ${error.message}`) : error;
  }
}

type Result = Residue & { readonly over: string | undefined; readonly at: number | undefined };

export const command: FieldCommand<ReturnType<typeof options>, Result> = {
  kind: "field",
  summary: "The residue of the Dedekind zeta function, and log hR",
  usage: "POLYNOMIAL [--method M] [--error E | --cutoff X]",
  examples: [
    'buchmann residue "x^3 - 11" --error 0.001',
    'buchmann residue "x^3 - 11" --method belabas-friedman --cutoff 1000 --json',
    'buchmann residue "x^4 + 1" --over "x^2 - 2" --at 0.75 --cutoff 100000',
  ],
  flags: {
    method: { value: "M", help: "sharp (default), belabas-friedman, belabas-friedman-2, bach or schoof" },
    error: { value: "E", help: "the half-width wanted (default: half of log 2)" },
    cutoff: { value: "X", help: "use the prime ideals of norm below X" },
    over: { value: "POLYNOMIAL", help: "divide by the zeta function of this subfield" },
    at: { value: "S", help: "evaluate the quotient of zeta functions at s > 1/2 (default 1)" },
    sigma: { value: "S", help: "the sigma > 1 of belabas-friedman-2 (default: chosen)" },
    shift: { value: "A", help: 'the shift of both belabas-friedman methods, or "best" (default log 9)' },
  },
  options,

  async compute(field, options, run) {
    const over = options.over === undefined ? undefined : await buildSubfield(options.over, run);
    const result = await residue(field, { ...options, over, ...run.options(), onProgress: primesProgress(run) });
    return { over: over?.polynomial, at: options.at, ...result };
  },

  columns: () => [
    ...["method", "cutoff", "estimate", "logResidue.lower", "logResidue.upper"],
    ...["logHR.lower", "logHR.upper", "assumes"],
  ],

  text(row) {
    const { over, at = 1, logResidue, logHR } = row;
    const quantity = over === undefined && at === 1 ? "log residue" : `log (zeta_K/zeta${over ? "_k" : ""})(${at})`;
    const parameters = (["sigma", "shift"] as const).map((name) => (row[name] ? `, ${name} ${row[name]}` : ""));
    const lines: [string, string | null | undefined][] = [
      ["Field", row.polynomial],
      ["Subfield", over],
      ["Method", `${row.method}, norms below ${row.cutoff}${parameters.join("")}`],
      ["Estimate", `${row.estimate}`],
      [quantity, logResidue ? showEnclosure(logResidue) : "no bound is proved for this method"],
      ["log hR", logHR && showEnclosure(logHR)],
      ["Assumes", logResidue && showAssumptions(row.assumes)],
    ];
    return labelled(lines.filter((line): line is [string, string] => Boolean(line[1])));
  },
};
