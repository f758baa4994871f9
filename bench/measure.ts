// Runs the built executable and gp under GNU time.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface Measurement {
  readonly output: string;
  /** Seconds. */
  readonly wall: number;
  readonly cpu: number;
  readonly megabytes: number;
}

const executable = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

/** Undefined if the command was stopped at the limit. */
function measure(command: readonly string[], input: string, seconds: number): Measurement | undefined {
  const start = performance.now();
  const run = spawnSync("time", ["-f", "%U %S %M", "timeout", `${seconds}`, ...command], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const wall = (performance.now() - start) / 1000;
  if (run.status === 124) return undefined;
  if (run.status !== 0) throw new Error(`${command.join(" ")} failed: ${run.error?.message ?? run.stderr}`);
  const [user, system, kilobytes] = run.stderr.trim().split(/\s/).slice(-3).map(Number);
  return { output: run.stdout, wall, cpu: user + system, megabytes: Math.round(kilobytes / 1024) };
}

export const timeOurs = (args: readonly string[], input = "", seconds = 3600) =>
  measure([process.execPath, executable, ...args], input, seconds);

export const timeGp = (script: string, seconds = 3600) =>
  measure(["gp", "-q", "-f", "-s", "256M", "-D", "parisizemax=8G", "-D", "nbthreads=1"], `${script}\n`, seconds);

export const formatSeconds = (time: number | undefined): string =>
  time === undefined ? "–" : time.toFixed(time < 10 ? 2 : 0);

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

export const jsonLines = <Row>(text: string): Row[] =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The polynomials of a JSON Lines file of fields. */
export const readPolynomials = (file: string): string[] =>
  jsonLines<{ polynomial: string }>(readFileSync(file, "utf8")).map((row) => row.polynomial);

export function printRow(cells: readonly (string | number)[], isHeader = false): void {
  console.log(`| ${cells.join(" | ")} |`);
  if (isHeader) console.log(`|${cells.map(() => "---").join("|")}|`);
}
