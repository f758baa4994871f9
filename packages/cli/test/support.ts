import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { executable } from "../../../test/cli.ts";

export { executable, runCli } from "../../../test/cli.ts";

/** A field that takes far longer than any test waits. */
export const HARD = "x^23 + 1000003*x + 999983";

export const rowsOf = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** An empty folder that lasts for one test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "buchmann-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A running `buchmann`, with its output so far. It is killed when the test ends. */
export function startCli(args, cwd = undefined) {
  const child = spawn(process.execPath, [executable, ...args], { cwd });
  const run = { child, stdout: "", stderr: "", ended: once(child, "close") };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (run[name] += chunk));
  child.stdin.on("error", () => {});
  onTestFinished(() => void child.kill("SIGKILL"));
  return run;
}
