// Time against digits for quadratic fields, beside gp's quadclassunit, for docs/quadratic.md.
// usage: pnpm build && pnpm tsx bench/quadratic.ts [DIGITS...]
// A program drops out, for one sign, once it passes its limit: OUR_SECONDS or GP_SECONDS, both 600 by default.
import { isPrime } from "@buchmann/arith";
import { formatSeconds, type Measurement, printRow, timeGp, timeOurs } from "./measure.ts";

const PI = "3141592653589793238462643383279502884197169399375105820974944592307816406286208998628034825342117067";
const asked = process.argv.slice(2).map(Number);
const sizes = asked.length > 0 ? asked : [20, 30, 36, 40, 44, 50, 60, 70, 75, 80, 85];
const [ourLimit, gpLimit] = [process.env.OUR_SECONDS, process.env.GP_SECONDS].map((limit) => Number(limit ?? 600));
const droppedOut = new Set<string>();

/** The first prime discriminant of this sign past the leading digits of π. */
function discriminant(digits: number, sign: bigint): bigint {
  let p = BigInt(PI.slice(0, digits));
  while ((sign * p - 1n) % 4n !== 0n || !isPrime(p)) p++;
  return sign * p;
}

function unlessDroppedOut(column: string, run: () => Measurement | undefined): Measurement | undefined {
  const measurement = droppedOut.has(column) ? undefined : run();
  if (!measurement) droppedOut.add(column);
  return measurement;
}

printRow(["Digits", "Sign", "Wall (s)", "CPU (s)", "Memory (MB)", "gp, CPU (s)"], true);
for (const digits of sizes) {
  for (const sign of [-1n, 1n]) {
    const D = discriminant(digits, sign);
    const ours = unlessDroppedOut(`ours ${sign}`, () => timeOurs([`--discriminant=${D}`, "--json"], "", ourLimit));
    const peer = unlessDroppedOut(`gp ${sign}`, () => timeGp(`print(quadclassunit(${D}).no)`, gpLimit));
    if (ours && peer && JSON.parse(ours.output).classNumber !== peer.output.trim()) {
      throw new Error(`the class numbers differ for ${D}`);
    }
    const cells = [formatSeconds(ours?.wall), formatSeconds(ours?.cpu), ours?.megabytes ?? "–"];
    printRow([digits, sign < 0n ? "−" : "+", ...cells, formatSeconds(peer?.cpu)]);
  }
}
