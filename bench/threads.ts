// Times a batch with one worker and with two, in turns, and checks that both print the same.
// usage: pnpm build && pnpm tsx bench/threads.ts [--repeats N] FIELDS.jsonl...     (needs GNU time)
import { parseArgs } from "node:util";
import { formatSeconds, median, printRow, readPolynomials, timeOurs } from "./measure.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { repeats: { type: "string", default: "21" } },
});
const input = positionals.flatMap(readPolynomials).join("\n");

const pairs = Array.from({ length: Number(values.repeats) }, () => {
  const [one, two] = ["1", "2"].map((workers) => timeOurs(["--input", "-", "--json", "--workers", workers], input));
  if (!one || !two) throw new Error("a run took over an hour");
  if (one.output !== two.output) throw new Error("the outputs differ");
  return { one, two };
});
const speedUps = pairs.map(({ one, two }) => one.wall / two.wall);

printRow(["1 worker (s)", "2 workers (s)", "Speed-up, median", "Least", "Greatest", "Peak MB"], true);
printRow([
  formatSeconds(median(pairs.map(({ one }) => one.wall))),
  formatSeconds(median(pairs.map(({ two }) => two.wall))),
  ...[median(speedUps), Math.min(...speedUps), Math.max(...speedUps)].map((ratio) => ratio.toFixed(2)),
  Math.max(...pairs.map(({ two }) => two.megabytes)),
]);
