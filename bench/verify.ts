// Prints the table of docs/certificate.md: the time to verify against the time to compute, process start included.
// usage: pnpm build && pnpm tsx bench/verify.ts [--cpu] [--repeats N] [--executable CLI.js] [FIELDS.jsonl...]
// --cpu gives processor time with one worker in place of wall-clock time with all cores, and needs GNU time.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const inCheckout = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cpu: { type: "boolean" }, repeats: { type: "string" }, executable: { type: "string" } },
});
const executable = values.executable ?? inCheckout("dist/cli.js");
const files = positionals.length > 0 ? positionals : [inCheckout("test/fixtures/medium.jsonl")];

/** The least time of some runs, each of which must succeed. */
function seconds(args: readonly string[]): number {
  const plain = [process.execPath, executable, ...args];
  const [program, ...rest] = values.cpu ? ["time", "-f", "%U %S", ...plain, "--workers", "1"] : plain;
  const times = Array.from({ length: Number(values.repeats ?? 3) }, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, rest, { maxBuffer: 2 ** 28, encoding: "utf8" });
    if (status !== 0) throw new Error(`buchmann ${args.join(" ")} failed: ${stdout}${stderr}`);
    const [user, system] = stderr.split(" ").map(Number);
    return values.cpu ? user + system : (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

const folder = mkdtempSync(join(tmpdir(), "buchmann-verify-"));
const proof = join(folder, "proof.json");
try {
  console.log("| Degree | Digits of Δ | Certificate, kB | Compute and write, s | Verify, s | Ratio |");
  console.log("|--:|--:|--:|--:|--:|--:|");
  let [computing, verifying] = [0, 0];
  for (const line of files.flatMap((file) => readFileSync(file, "utf8").trim().split("\n"))) {
    const row = JSON.parse(line) as { polynomial: string; degree: number; discriminant: string };
    const compute = seconds([row.polynomial, "--json", "--certificate", proof]);
    const verify = seconds(["verify", proof, "--json"]);
    [computing, verifying] = [computing + compute, verifying + verify];
    const sizes = [row.degree, row.discriminant.replace("-", "").length, Math.round(statSync(proof).size / 1000)];
    console.log(`| ${[...sizes, ...[compute, verify, verify / compute].map((x) => x.toFixed(2))].join(" | ")} |`);
  }
  console.log(`| All | | | ${[computing, verifying, verifying / computing].map((x) => x.toFixed(2)).join(" | ")} |`);
  console.log(`\nStarting the executable takes ${seconds(["--version"]).toFixed(2)} s of each figure.`);
} finally {
  rmSync(folder, { recursive: true });
}
