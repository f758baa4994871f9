// Prints the tables of docs/residue.md: the cutoffs at which the oracle halts, and `buchmann residue` against gp.
// usage: pnpm build && pnpm tsx bench/residue.ts [--workers N]     (needs gp and GNU time, and takes about three minutes)
import { fileURLToPath } from "node:url";
import { classGroup, numberField } from "buchmann";
import { leastCutoff } from "buchmann/residue";
import { geometricMean, median, printRow, readPolynomials, timeGp, timeOurs } from "./measure.ts";

/** Dense polynomials, so that neither side gains from zero coefficients. */
const POLYNOMIALS = [
  "x^3 + 5*x^2 - 7*x + 11",
  "x^6 - 2*x^5 + 3*x^4 + x^3 - 4*x^2 + 2*x + 5",
  "x^10 + x^9 - 2*x^8 + x^7 + 3*x^6 - x^5 + 2*x^4 - x^3 + x^2 - 3*x + 1",
  [1, 1, -1, 1, 1, -1, -1, 1, -1, 1, 1, 1, -1, 1, -1, -1, 1, 1, -1, 1, 2]
    .map((c, i) => `(${c})*x^${20 - i}`)
    .join(" + "),
];

const ours = (polynomial: string, cutoff: string) =>
  timeOurs(["residue", polynomial, "--cutoff", cutoff, ...process.argv.slice(2)]);
const gp = (polynomial: string) => timeGp(`P = ${polynomial}; forprime(p = 2, 10^7, factormod(P, p, 1))`);

printRow(["Fields", "Number", "Theorem 1, error ½ log 2", "Class group halts, `sharp`", "Ratio"], true);
for (const name of ["small", "medium"]) {
  const file = fileURLToPath(new URL(`../test/fixtures/${name}.jsonl`, import.meta.url));
  const [theorem, sharp]: number[][] = [[], []];
  for (const polynomial of readPolynomials(file)) {
    const K = await numberField(polynomial);
    theorem.push(leastCutoff(K));
    sharp.push((await classGroup(K)).halting.cutoff);
  }
  printRow([name, sharp.length, median(theorem), median(sharp), (median(theorem) / median(sharp)).toFixed(0)]);
}

console.log("\nEach cell is wall clock / CPU time.\n");
printRow(
  ["Degree", "gp, 10⁷ (s)", "Ours, 10⁷ (s)", "Speed-up", "Ours, 10⁸ (s)", "10⁸ over 10⁷", "Peak MB at 10⁸"],
  true,
);
type Time = { wall: number; cpu: number };
const show = ({ wall, cpu }: Time, digits: number) => `${wall.toFixed(digits)} / ${cpu.toFixed(digits)}`;
const ratio = (a: Time, b: Time): Time => ({ wall: a.wall / b.wall, cpu: a.cpu / b.cpu });
const speedUps: Time[] = [];
for (const polynomial of POLYNOMIALS) {
  const { degree } = await numberField(polynomial);
  const [peer, short, long] = [gp(polynomial), ours(polynomial, "1e7"), ours(polynomial, "1e8")];
  if (!peer || !short || !long) throw new Error("a run took over an hour");
  speedUps.push(ratio(peer, short));
  const atShort = [show(peer, 1), show(short, 2), show(ratio(peer, short), 1)];
  printRow([degree, ...atShort, show(long, 1), show(ratio(long, short), 1), long.megabytes]);
}
const [wall, cpu] = (["wall", "cpu"] as const).map((clock) => geometricMean(speedUps.map((time) => time[clock])));
console.log(`\nGeometric mean of the speed-up: ${show({ wall, cpu }, 1)}`);
