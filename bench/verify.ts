// Prints the table of docs/certificate.md: the time to verify against the time to compute, process start included.
// usage: pnpm build && pnpm tsx bench/verify.ts [--repeats N] FIELDS.jsonl...     (needs GNU time)
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { formatSeconds, jsonLines, median, printRow, timeOurs } from "./measure.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { repeats: { type: "string", default: "7" } },
});
const fields = positionals.flatMap((file) =>
  jsonLines<{ polynomial: string; degree: number; discriminant: string }>(readFileSync(file, "utf8")),
);

function medianSeconds(args: readonly string[]): number {
  return median(Array.from({ length: Number(values.repeats) }, () => timeOurs(args)?.wall ?? Infinity));
}

const timeCells = (compute: number, verify: number) => [
  formatSeconds(compute),
  formatSeconds(verify),
  (verify / compute).toFixed(2),
];

const folder = mkdtempSync(join(tmpdir(), "buchmann-verify-"));
const proof = join(folder, "proof.json");
try {
  printRow(["Degree", "Digits of Δ", "Certificate, kB", "Compute and write, s", "Verify, s", "Ratio"], true);
  let [computing, verifying] = [0, 0];
  for (const { polynomial, degree, discriminant } of fields) {
    const compute = medianSeconds([polynomial, "--json", "--certificate", proof]);
    const verify = medianSeconds(["verify", proof, "--json"]);
    [computing, verifying] = [computing + compute, verifying + verify];
    const kilobytes = Math.round(statSync(proof).size / 1000);
    printRow([degree, discriminant.replace("-", "").length, kilobytes, ...timeCells(compute, verify)]);
  }
  printRow(["All", "", "", ...timeCells(computing, verifying)]);
  console.log(`\nStarting the executable takes ${formatSeconds(medianSeconds(["--version"]))} s of each figure.`);
} finally {
  rmSync(folder, { recursive: true });
}
