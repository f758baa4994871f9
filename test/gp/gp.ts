import { spawnSync } from "node:child_process";

/** What gp prints for a script. Any error in the script fails the test. */
export function runGp(script) {
  const flags = ["-q", "-f", "-s", "256M", "-D", "parisizemax=4G", "-D", "nbthreads=1", "-D", "debugmem=0"];
  const run = spawnSync("gp", flags, { input: `${script}\n`, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.error) throw new Error(`this suite needs gp (Debian's pari-gp): ${run.error.message}`);
  if (run.stderr.split("\n").some((line) => line.includes("***") && !line.includes("Warning"))) {
    throw new Error(`gp failed: ${run.stderr.slice(0, 2000)}`);
  }
  return run.stdout;
}
