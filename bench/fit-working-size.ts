// Fits the default size of the working base to sweeps, in CPU time. With --write, the fit becomes the default.
// usage: tsx bench/fit-working-size.ts [--write] [--repeats N] [--save CURVES.jsonl] [FIELDS.jsonl...]
import { readFileSync, writeFileSync } from "node:fs";
import { FITTED, modelSize } from "@buchmann/factorbase";
import { Random } from "@buchmann/runtime";
import { geometricMean } from "./measure.ts";
import { bestPoint, type Curve, curves, flags } from "./working-size/measure.ts";

/** The time at any size, on straight lines between the points on logarithmic scales, and rising steeply outside. */
function timeAt({ points }: Curve, size: number): number {
  const next = points.findIndex((point) => point.size >= size);
  if (next <= 0) {
    const end = points[next === 0 ? 0 : points.length - 1];
    return end.milliseconds * Math.exp(2 * Math.abs(Math.log(size / end.size)));
  }
  const [left, right] = [points[next - 1], points[next]];
  const share = Math.log(size / left.size) / Math.log(right.size / left.size);
  return left.milliseconds * (right.milliseconds / left.milliseconds) ** share;
}

const slowdown = (curve: Curve, coefficients: readonly number[]) =>
  timeAt(curve, modelSize(coefficients, curve, curve.logDiscriminant)) / bestPoint(curve).milliseconds;

/** Slow fields weigh more: they are fewer, their sweeps are less noisy, and their time is what users wait for. */
function loss(sweeps: readonly Curve[], coefficients: readonly number[]): number {
  const weight = (curve: Curve) => bestPoint(curve).milliseconds ** 0.4;
  return sweeps.reduce((sum, curve) => sum + weight(curve) * Math.log(slowdown(curve, coefficients)), 0);
}

/** The loss is neither smooth nor convex, and there are three unknowns: a random walk downhill with steps of all sizes. */
function bestCoefficients(sweeps: readonly Curve[]): number[] {
  const random = new Random(1);
  let [best, least] = [FITTED, loss(sweeps, FITTED)];
  for (let trial = 0; trial < 20_000; trial++) {
    const reach = 0.01 ** random.fraction();
    const candidate = best.map(
      (value, i) => +(value + reach * [1, 0.1, 0.5][i] * (2 * random.fraction() - 1)).toFixed(4),
    );
    const value = loss(sweeps, candidate);
    if (value < least) [best, least] = [candidate, value];
  }
  return best;
}

const sweeps: Curve[] = [];
for await (const curve of curves(["bench/working-size/fields.jsonl"])) if (!curve.sieved) sweeps.push(curve);
if (sweeps.length < 10) throw new Error("a fit needs ten or more fields that the sieve does not take");
const fitted = bestCoefficients(sweeps);

console.log("| Best time | Fields | Present default / best | Fitted / best |\n|---|--:|--:|--:|");
for (const [from, to] of [
  [0, 10],
  [10, 100],
  [100, Infinity],
]) {
  const group = sweeps.filter((curve) => bestPoint(curve).milliseconds >= from && bestPoint(curve).milliseconds < to);
  const ratios = [FITTED, fitted].map((model) =>
    geometricMean(group.map((curve) => slowdown(curve, model))).toFixed(2),
  );
  if (group.length > 0) console.log(`| ${from} to ${to} ms | ${group.length} | ${ratios.join(" | ")} |`);
}
const declaration = `FITTED = [${fitted.join(", ")}]`;
console.log(`\n${declaration}`);
if (flags.write) {
  const source = new URL("../packages/factorbase/src/working-size.ts", import.meta.url);
  writeFileSync(source, readFileSync(source, "utf8").replace(/FITTED = \[.*\]/, declaration));
}
