import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { abs, logOfInteger } from "@buchmann/arith";
import { defaultBaseSize } from "@buchmann/factorbase";
import { fieldOf, wrapField } from "@buchmann/field";
import { classGroup, LimitError, type NumberField, numberField } from "buchmann";

/** A sweep of one field over sizes a factor √2 apart, in ascending order. */
export interface Curve {
  readonly polynomial: string;
  readonly degree: number;
  readonly signature: readonly [number, number];
  readonly logDiscriminant: number;
  /** Whether the default comes from the sieve, and not from `defaultBaseSize`. */
  readonly sieved: boolean;
  readonly defaultSize: number;
  readonly points: readonly { readonly size: number; readonly milliseconds: number }[];
}

/** A sweep goes no further in a direction once it is this much slower than its best point. */
const TOO_SLOW = 1.7;
const FARTHEST_STEP = 6;
/** Quick fields are repeated until a point has taken this long. */
const LEAST_MILLISECONDS = 40;

export const bestPoint = ({ points }: Pick<Curve, "points">) =>
  points.reduce((best, point) => (point.milliseconds < best.milliseconds ? point : best));

const THREAD_CLOCK = "/proc/thread-self/schedstat";

/** Little affected by other load. Where Linux tells this thread's share, the engine's compiler threads stay out too. */
function cpuMilliseconds(): number {
  if (existsSync(THREAD_CLOCK)) return Number.parseInt(readFileSync(THREAD_CLOCK, "utf8"), 10) / 1e6;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** One class group on one thread, with nothing cached. */
async function timeRun(field: NumberField, size: number | undefined, seed: number, timeout: number) {
  const K = wrapField(structuredClone(fieldOf(field)));
  const before = cpuMilliseconds();
  const group = await classGroup(K, { workers: 1, seed, timeout, factorBase: { size } }).catch((error) => {
    if (!(error instanceof LimitError)) throw error;
  });
  return { group, milliseconds: cpuMilliseconds() - before };
}

async function measureCurve(polynomial: string, repeats: number): Promise<Curve | undefined> {
  const field = await numberField(polynomial, { workers: 1 });
  const start = performance.now();
  const { group } = await timeRun(field, undefined, 0, 120);
  if (!group || field.degree === 1) return undefined;
  const timeout = 1 + (6 * (performance.now() - start)) / 1000;
  const defaultSize = group.factorBase.initialSize;
  const points: { size: number; milliseconds: number }[] = [];

  const isPromising = async (step: number) => {
    const size = Math.max(1, Math.round(defaultSize * 2 ** (step / 2)));
    if (points.some((point) => point.size === size)) return true;
    let [runs, spent] = [0, 0];
    while (runs < repeats || spent < LEAST_MILLISECONDS) {
      const run = await timeRun(field, size, ++runs, timeout);
      spent += run.group ? run.milliseconds : 1000 * timeout;
    }
    points.push({ size, milliseconds: spent / runs });
    return spent / runs < TOO_SLOW * bestPoint({ points }).milliseconds;
  };
  await isPromising(0);
  for (const direction of [-1, 1]) {
    for (let step = 1; step <= FARTHEST_STEP && (await isPromising(direction * step)); ) step++;
  }
  return {
    polynomial,
    degree: field.degree,
    signature: field.signature,
    logDiscriminant: logOfInteger(abs(field.discriminant)).midpoint,
    sieved: defaultSize !== defaultBaseSize(field),
    defaultSize,
    points: points.sort((a, b) => a.size - b.size),
  };
}

const readRows = (path: string) =>
  readFileSync(path, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { repeats: { type: "string", default: "1" }, save: { type: "string" }, write: { type: "boolean" } },
});

export const flags = values;

/** The curves of the JSON Lines files on the command line. A row is a field to measure, or a curve saved earlier. */
export async function* curves(defaultFiles: readonly string[]): AsyncGenerator<Curve> {
  const fixtures = defaultFiles.map((name) => fileURLToPath(new URL(`../../${name}`, import.meta.url)));
  const rows = (positionals.length > 0 ? positionals : fixtures).flatMap(readRows);
  if (flags.save) writeFileSync(flags.save, "");
  // The engine compiles the hot code only as it is used.
  for (const { polynomial, points } of rows.slice(0, 3)) if (!points) await measureCurve(polynomial, 1);
  for (const row of rows) {
    const curve: Curve | undefined = row.points ? row : await measureCurve(row.polynomial, Number(flags.repeats));
    if (!curve) {
      console.error(`left out: ${row.polynomial}`);
      continue;
    }
    if (flags.save) appendFileSync(flags.save, `${JSON.stringify(curve)}\n`);
    yield curve;
  }
}
