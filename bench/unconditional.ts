// Prints the table of docs/unconditional.md: processor time of a proof without GRH, beside gp's bnfcertify.
// usage: pnpm tsx bench/unconditional.ts [POLYNOMIAL...]
import { spawnSync } from "node:child_process";
import { classGroup, numberField, unconditional } from "buchmann";

const FIELDS = [
  "x^2 + 130873498805",
  "x^2 - 1000000000039",
  "x^3 - 100003*x - 7",
  "x^4 - 1234*x + 4321",
  "x^5 - 123*x + 321",
  "x^6 - 12*x + 123",
  "x^8 - 3*x + 31",
  "x^12 - x + 3",
];

function seconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function gpSeconds(polynomial: string): string {
  const input = `K = bnfinit(${polynomial}, 1); gettime(); bnfcertify(K); print(gettime() / 1000.)\n`;
  const { stdout, status } = spawnSync("gp", ["-q", "-f", "-s", "256M"], { input, encoding: "utf8", timeout: 300_000 });
  return status === 0 ? Number(stdout).toFixed(2) : "over 300";
}

console.log("| Field | Minkowski's bound | R | Bound on R | Seconds | `bnfcertify` |\n|---|--:|--:|--:|--:|--:|");
for (const polynomial of process.argv.length > 2 ? process.argv.slice(2) : FIELDS) {
  const group = await classGroup(await numberField(polynomial), { workers: 1 });
  const start = seconds();
  const { minkowskiBound, regulatorBound } = (await unconditional(group, { workers: 1 })).unconditional;
  const time = (seconds() - start).toFixed(2);
  const figures = [minkowskiBound, Number(group.regulator.lower), regulatorBound].map((x) =>
    Math.floor(x).toLocaleString("en"),
  );
  console.log(`| \`${polynomial}\` | ${figures.join(" | ")} | ${time} | ${gpSeconds(polynomial)} |`);
}
