// Prints the table of docs/quadratic.md: time against digits for quadratic fields, beside gp's quadclassunit.
// usage: pnpm build && pnpm tsx bench/quadratic.ts [DIGITS...]
// Needs GNU time. A program drops out of a column once it passes its limit: OUR_SECONDS (600) or GP_SECONDS (600).
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { isPrime } from "@buchmann/arith";

const PI = "3141592653589793238462643383279502884197169399375105820974944592307816406286208998628034825342117067";
const executable = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const asked = process.argv.slice(2).map(Number);
const sizes = asked.length > 0 ? asked : [20, 30, 36, 40, 44, 50, 60, 70, 75, 80, 85];
const limits = { buchmann: process.env.OUR_SECONDS ?? "600", gp: process.env.GP_SECONDS ?? "600" };
const droppedOut = new Set<string>();

/** The first prime discriminant of this sign past the leading digits of π. */
function discriminant(digits: number, sign: bigint): bigint {
  let p = BigInt(PI.slice(0, digits));
  while ((sign * p - 1n) % 4n !== 0n || !isPrime(p)) p++;
  return sign * p;
}

/** Undefined if the program is out of time, now or at a smaller size of this sign. */
function measure(name: keyof typeof limits, D: bigint, command: string[], input = "") {
  const column = `${name} ${D < 0n}`;
  if (droppedOut.has(column)) return undefined;
  const timed = ["-f", "%e %U %S %M", "timeout", limits[name], ...command];
  const run = spawnSync("time", timed, { input, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.status === 124) {
    droppedOut.add(column);
    return undefined;
  }
  if (run.status !== 0) throw new Error(`${name} failed on ${D}: ${run.error?.message ?? run.stderr}`);
  const [wall, user, system, kilobytes] = run.stderr.trim().split(/\s/).slice(-4).map(Number);
  return { output: run.stdout, wall, cpu: user + system, megabytes: Math.round(kilobytes / 1024) };
}

const seconds = (time: number | undefined) => (time === undefined ? "–" : time.toFixed(time < 10 ? 2 : 0));

console.log("| Digits | Sign | Wall (s) | CPU (s) | Memory (MB) | gp, CPU (s) |\n|---|---|---|---|---|---|");
for (const digits of sizes) {
  for (const sign of [-1n, 1n]) {
    const D = discriminant(digits, sign);
    const ours = measure("buchmann", D, [process.execPath, executable, `--discriminant=${D}`, "--json"]);
    const script = `print(quadclassunit(${D}).no)\n`;
    const peer = measure("gp", D, ["gp", "-q", "-f", "-s", "256M", "-D", "parisizemax=4G"], script);
    if (ours && peer && String(JSON.parse(ours.output).classNumber) !== peer.output.trim()) {
      throw new Error(`the class numbers differ for ${D}`);
    }
    const cells = [seconds(ours?.wall), seconds(ours?.cpu), ours?.megabytes ?? "–", seconds(peer?.cpu)];
    console.log(`| ${digits} | ${sign < 0n ? "−" : "+"} | ${cells.join(" | ")} |`);
  }
}
