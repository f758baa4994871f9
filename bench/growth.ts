// Prints how the time grows with the discriminant, on seeded random polynomials of one degree.
// usage: pnpm build && pnpm tsx bench/growth.ts DEGREE DIGITS...
// Stops at the first field that takes over OUR_SECONDS (600). gp drops out after GP_SECONDS (60). Needs GNU time.
import { Random } from "@buchmann/runtime";
import { numberField } from "buchmann";
import { formatSeconds, printRow, timeGp, timeOurs } from "./measure.ts";

const [degree, ...sizes] = process.argv.slice(2).map(Number);

/** The first polynomial of a seeded sequence whose field's discriminant has this many digits. */
async function fieldWith(digits: number): Promise<string> {
  const random = new Random(degree, digits);
  for (let height = 10 ** ((digits - degree / 2) / (2 * degree - 2)); ; ) {
    const coefficient = () => BigInt(Math.round(height * (2 * random.fraction() - 1)));
    const list = `[${Array.from({ length: degree }, coefficient)}, 1]`;
    const field = await numberField(list, { timeout: 5 }).catch(() => undefined);
    if (field === undefined) continue;
    const length = `${field.discriminant}`.replace("-", "").length;
    if (length === digits) return field.polynomial;
    height *= 10 ** ((digits - length) / (8 * degree));
  }
}

printRow(["Degree", "Digits", "Ours (s)", "MB", "Base", "gp (s)"], true);
let gpKeepsUp = true;
for (const digits of sizes) {
  const polynomial = await fieldWith(digits);
  const ours = timeOurs([polynomial, "--json", "--statistics"], "", Number(process.env.OUR_SECONDS ?? 600));
  const peer: ReturnType<typeof timeGp> = gpKeepsUp
    ? timeGp(`print(bnfinit(${polynomial}, 1).no)`, Number(process.env.GP_SECONDS ?? 60))
    : undefined;
  gpKeepsUp = peer !== undefined;
  const result = ours && JSON.parse(ours.output);
  if (result && peer && result.classNumber !== peer.output.trim())
    throw new Error(`the class numbers differ for ${polynomial}`);
  printRow([
    degree,
    digits,
    formatSeconds(ours?.wall),
    ours?.megabytes ?? "–",
    result?.statistics.matrix.columns ?? "–",
    formatSeconds(peer?.wall),
  ]);
  if (ours === undefined) break;
}
