// How much slower the default working base is than the best point of a sweep, in CPU time.
// usage: tsx bench/default-against-best.ts [--repeats N] [--save CURVES.jsonl] [FIELDS.jsonl...]
import { geometricMean } from "./measure.ts";
import { bestPoint, curves } from "./working-size/measure.ts";

const ratios: number[] = [];
console.log("| Degree | log\\|Δ\\| | Default size | ms | Best size | ms | Ratio |\n|--:|--:|--:|--:|--:|--:|--:|");
for await (const curve of curves(["test/fixtures/medium.jsonl"])) {
  const best = bestPoint(curve);
  const { milliseconds } = curve.points.filter(({ size }) => size === curve.defaultSize)[0];
  ratios.push(milliseconds / best.milliseconds);
  const cells = [curve.degree, curve.logDiscriminant, curve.defaultSize, milliseconds, best.size, best.milliseconds];
  console.log(`| ${cells.map(Math.round).join(" | ")} | ${ratios[ratios.length - 1].toFixed(2)} |`);
}
const [mean, worst] = [geometricMean(ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
console.log(`\nDefault against best on ${ratios.length} fields: geometric mean ${mean}, worst ${worst}`);
