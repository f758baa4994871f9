import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { executable, rowsOf, scratch, startCli } from "../../packages/cli/test/support.ts";

/** Quadratic, cubic and quartic fields, irreducible by Eisenstein at 2. Each occurs twice among 10,000. */
const polynomial = (i) => `x^${2 + ((i % 5000) % 3)} + ${4 + 2 * (i % 50)}*x + ${2 + 4 * Math.floor((i % 5000) / 50)}`;

/** Runs to the end, and gives the peak resident memory in kilobytes. */
function peakMemory(args, cwd) {
  writeFileSync(
    join(cwd, "peak.cjs"),
    'process.on("exit", () => require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS)));',
  );
  const { status, stderr } = spawnSync(process.execPath, ["-r", "./peak.cjs", executable, ...args], {
    cwd,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return Number(readFileSync(join(cwd, "peak"), "utf8"));
}

test("10,000 fields, killed halfway, end with each row once, in the memory of 1,000", {
  timeout: 1_200_000,
}, async () => {
  const cwd = scratch();
  const inputs = Array.from({ length: 10_000 }, (_, i) => polynomial(i));
  writeFileSync(join(cwd, "long.txt"), inputs.join("\n"));
  writeFileSync(join(cwd, "short.txt"), inputs.filter((_, i) => i % 10 === 0).join("\n"));
  const flags = (name, output) => ["--input", name, "--output", output, "--workers", "2"];
  const read = (name) => readFileSync(join(cwd, name), "utf8");

  writeFileSync(join(cwd, "resumed"), "");
  const run = startCli(flags("long.txt", "resumed"), cwd);
  await expect
    .poll(() => read("resumed").split("\n").length, { timeout: 600_000, interval: 200 })
    .toBeGreaterThan(5000);
  run.child.kill("SIGKILL");
  await run.ended;
  expect(read("resumed").split("\n").length).toBeLessThan(10_000);

  const peaks = {
    resumed: peakMemory(flags("long.txt", "resumed"), cwd),
    whole: peakMemory(flags("long.txt", "whole"), cwd),
    short: peakMemory(flags("short.txt", "short"), cwd),
  };
  console.log("peak memory in kilobytes:", peaks);
  expect(rowsOf(read("resumed")).map((row) => row.polynomial)).toEqual(inputs);
  expect(read("resumed") === read("whole")).toBe(true);
  expect(Math.max(peaks.resumed, peaks.whole) / peaks.short).toBeLessThanOrEqual(1.5);
});
