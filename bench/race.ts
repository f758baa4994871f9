// Times the built executable beside gp's bnfinit(P, 1), with our time by phase and both programs' peak memory.
// usage: pnpm build && pnpm tsx bench/race.ts [--each] FIELDS.jsonl
// The fields run as one batch, or with --each one to a process. Needs gp and GNU time.
import { parseArgs } from "node:util";
import { formatSeconds, geometricMean, jsonLines, printRow, readPolynomials, timeGp, timeOurs } from "./measure.ts";

interface Result {
  readonly degree: number;
  readonly discriminant: string;
  readonly classNumber: string;
  readonly statistics: { readonly milliseconds: Record<string, number> };
}

const PHASES = ["factorbase", "relations", "generation", "algebra", "units", "oracle"];
const { values, positionals } = parseArgs({ allowPositionals: true, options: { each: { type: "boolean" } } });
const polynomials = positionals.flatMap(readPolynomials);

printRow(
  ["Fields", "Ours (s)", "1 worker (s)", "gp (s)", "Ratio", "MB", "gp, MB", ...PHASES.map((phase) => `${phase} (ms)`)],
  true,
);
const ratios = (values.each ? polynomials.map((polynomial) => [polynomial]) : [polynomials]).map((heat) => {
  const run = (...flags: string[]) => timeOurs(["--input", "-", "--json", "--statistics", ...flags], heat.join("\n"));
  const [ours, alone] = [run(), run("--workers", "1")];
  const peer = timeGp(heat.map((polynomial) => `print(bnfinit(${polynomial}, 1).no)`).join("\n"));
  if (!ours || !alone || !peer) throw new Error("a run took over an hour");
  const results = jsonLines<Result>(ours.output);
  if (results.map((result) => result.classNumber).join("\n") !== peer.output.trim())
    throw new Error("the class numbers differ");
  const [{ degree, discriminant }] = results;
  const name = values.each
    ? `degree ${degree}, ${discriminant.replace("-", "").length} digits`
    : `${heat.length} in a batch`;
  const phases = PHASES.map((phase) =>
    Math.round(results.reduce((sum, { statistics }) => sum + statistics.milliseconds[phase], 0)),
  );
  const ratio = ours.wall / peer.wall;
  printRow([
    name,
    ...[ours, alone, peer].map(({ wall }) => formatSeconds(wall)),
    ratio.toPrecision(2),
    ours.megabytes,
    peer.megabytes,
    ...phases,
  ]);
  return ratio;
});
console.log(
  `\nTime ÷ gp's time: ${geometricMean(ratios).toPrecision(2)}, at worst ${Math.max(...ratios).toPrecision(2)}`,
);
