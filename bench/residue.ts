// Prints the tables of docs/residue.md: the cutoffs at which the oracle halts, and `buchmann residue` against gp.
// usage: pnpm build && pnpm tsx bench/residue.ts [--workers N]     (needs gp, and takes about three minutes)
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { classGroup, numberField } from "buchmann";
import { leastCutoff } from "buchmann/residue";

const executable = process.env.BUCHMANN_EXECUTABLE ?? fileURLToPath(new URL("../dist/cli.js", import.meta.url));

/** Dense polynomials, so that neither side gains from zero coefficients. */
const POLYNOMIALS = [
  "x^3 + 5*x^2 - 7*x + 11",
  "x^6 - 2*x^5 + 3*x^4 + x^3 - 4*x^2 + 2*x + 5",
  "x^10 + x^9 - 2*x^8 + x^7 + 3*x^6 - x^5 + 2*x^4 - x^3 + x^2 - 3*x + 1",
  [1, 1, -1, 1, 1, -1, -1, 1, -1, 1, 1, 1, -1, 1, -1, -1, 1, 1, -1, 1, 2]
    .map((c, i) => `(${c})*x^${20 - i}`)
    .join(" + "),
];

const REPORT_USAGE = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())));`;

function timed(program: string, args: readonly string[], input = "") {
  const start = performance.now();
  const run = spawnSync(program, args, { input, encoding: "utf8" });
  if (run.status !== 0) throw new Error(`${program} failed: ${run.error?.message ?? run.stderr}`);
  return { ...run, wall: (performance.now() - start) / 1000 };
}

function ours(polynomial: string, cutoff: string) {
  const args = [executable, "residue", polynomial, "--cutoff", cutoff, ...process.argv.slice(2)];
  const { wall, stderr } = timed(process.execPath, ["--import", REPORT_USAGE, ...args]);
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr);
  return { wall, cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

function gp(polynomial: string) {
  const script = `P = ${polynomial}; forprime(p = 2, 10^7, factormod(P, p, 1)); print(getabstime())`;
  const { wall, stdout } = timed("gp", ["-q", "-f", "-D", "nbthreads=1"], script);
  return { wall, cpu: Number(stdout) / 1000 };
}

const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(" | ")} |`);
const heading = (...cells: string[]) => [cells, cells.map(() => "---")].map((line) => row(...line));
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];
const geometricMean = (values: number[]) => values.reduce((a, b) => a * b) ** (1 / values.length);

heading("Fields", "Number", "Theorem 1, error ½ log 2", "Class group halts, `sharp`", "Ratio");
for (const name of ["small", "medium"]) {
  const lines = readFileSync(new URL(`../test/fixtures/${name}.jsonl`, import.meta.url), "utf8").trim();
  const [theorem, sharp]: number[][] = [[], []];
  for (const line of lines.split("\n")) {
    const K = await numberField(JSON.parse(line).polynomial);
    theorem.push(leastCutoff(K));
    sharp.push((await classGroup(K)).halting.cutoff);
  }
  row(name, sharp.length, median(theorem), median(sharp), (median(theorem) / median(sharp)).toFixed(0));
}

console.log("\nEach cell is wall clock / CPU time.\n");
heading("Degree", "gp, 10⁷ (s)", "Ours, 10⁷ (s)", "Speed-up", "Ours, 10⁸ (s)", "10⁸ over 10⁷", "Peak MB at 10⁸");
type Time = { wall: number; cpu: number };
const show = ({ wall, cpu }: Time, digits: number) => `${wall.toFixed(digits)} / ${cpu.toFixed(digits)}`;
const ratio = (a: Time, b: Time): Time => ({ wall: a.wall / b.wall, cpu: a.cpu / b.cpu });
const speedUps: Time[] = [];
for (const polynomial of POLYNOMIALS) {
  const { degree } = await numberField(polynomial);
  const [peer, short, long] = [gp(polynomial), ours(polynomial, "1e7"), ours(polynomial, "1e8")];
  speedUps.push(ratio(peer, short));
  const atShort = [show(peer, 1), show(short, 2), show(ratio(peer, short), 1)];
  row(degree, ...atShort, show(long, 1), show(ratio(long, short), 1), long.megabytes.toFixed(0));
}
const [wall, cpu] = (["wall", "cpu"] as const).map((clock) => geometricMean(speedUps.map((time) => time[clock])));
console.log(`\nGeometric mean of the speed-up: ${show({ wall, cpu }, 1)}`);
