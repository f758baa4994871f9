import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeProgress } from "../../packages/cli/src/progress.ts";
import { executable, rowsOf, runCli, scratch } from "../../packages/cli/test/support.ts";

/** Takes minutes. */
const ENDLESS = "x^3 - 9481775345625*x^2 + 26914305785014*x + 14082804721403";

test("a terminal shows progress, and is clean before the error", () => {
  // util-linux's script gives the command a terminal.
  const command = `"${process.execPath}" "${executable}" "${ENDLESS}" --timeout 3`;
  const env = { ...process.env, TERM: "xterm" };
  const { status, stdout } = spawnSync("script", ["-qec", command, "/dev/null"], { env, encoding: "utf8" });
  const frames = stdout.split("\r\x1b[K");
  expect([status, frames.at(-1)]).toEqual([3, "buchmann: the time limit was reached\r\n"]);
  expect(frames).toContainEqual(expect.stringMatching(/^\d+\.\d s {2}\w+ \d+\/\d+$/));
  const index = { lower: "1.5012", upper: "2.75" };
  expect(describeProgress({ phase: "relations", found: 3, needed: 9, index })).toBe(
    "relations 3/9, ĥR̂/hR in [1.50, 2.75]",
  );
});

test("a batch outlives its workers", () => {
  const cwd = scratch();
  const input = Array.from({ length: 200 }, (_, i) => `x^3 + ${2 * i}*x + 1002`).join("\n");
  // Each worker dies as it writes its fifth row.
  const mortal = `
    if (!require("worker_threads").isMainThread) {
      const stringify = JSON.stringify;
      let rows = 0;
      JSON.stringify = (value, ...rest) => {
        if (value?.polynomial && ++rows === 5) { require("fs").writeFileSync("died", ""); process.exit(1); }
        return stringify(value, ...rest);
      };
    }`;
  writeFileSync(join(cwd, "mortal.cjs"), mortal);
  const args = ["--input", "-", "--json", "--workers", "2"];
  const env = { ...process.env, NODE_OPTIONS: `--require "${join(cwd, "mortal.cjs")}"` };
  const { stdout } = spawnSync(process.execPath, [executable, ...args], {
    cwd,
    env,
    input,
    encoding: "utf8",
    timeout: 150_000,
  });
  expect(existsSync(join(cwd, "died"))).toBe(true);
  expect(rowsOf(stdout)).toEqual(rowsOf(runCli(args, { input }).stdout));
});
