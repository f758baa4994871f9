// Times the executable on one small field beside an empty Node program, by the wall clock.
// usage: node bench/start-up.mjs [RUNS]
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ensureExecutable } from "../scripts/build/current.mjs";

const runs = Number(process.argv[2] ?? 21);
const executable = await ensureExecutable();
const uncached = mkdtempSync(join(tmpdir(), "buchmann-"));
cpSync(dirname(executable), uncached, { recursive: true, filter: (file) => !file.endsWith(".cache") });

// Reading extra certificates would add the same time to every command, and flatter the ratio.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
const commands = [
  { name: "`node -e 0`", args: ["-e", "0"], times: [] },
  { name: '`buchmann "x^3 - 11"`', args: [executable, "x^3 - 11"], times: [] },
  { name: "the same without the code cache", args: [join(uncached, "cli.js"), "x^3 - 11"], times: [] },
];
for (let run = 0; run < runs; run++) {
  for (const { name, args, times } of commands) {
    const start = performance.now();
    if (spawnSync(process.execPath, args, { env }).status !== 0) throw new Error(`${name} failed`);
    times.push(performance.now() - start);
  }
}
rmSync(uncached, { recursive: true });

const medians = commands.map(({ times }) => times.sort((a, b) => a - b)[runs >> 1]);
console.log(`| Command | Median of ${runs} runs | Ratio |\n|---|---|---|`);
commands.forEach(({ name }, i) => {
  console.log(`| ${name} | ${medians[i].toFixed(0)} ms | ${(medians[i] / medians[0]).toFixed(2)} |`);
});
