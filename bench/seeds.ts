// Looks for unlucky seeds: prints each field's slowest run over its median, in one warm process with one worker.
// usage: pnpm tsx bench/seeds.ts FIELDS.jsonl [SEEDS]
import { classGroup, numberField } from "buchmann";
import { median, printRow, readPolynomials } from "./measure.ts";

const seeds = Number(process.argv[3] ?? 20);
let worst = 0;
printRow(["Degree", "Digits", "Median (ms)", "Slowest ÷ median"], true);
for (const polynomial of readPolynomials(process.argv[2])) {
  const times: number[] = [];
  // Seed 0 only warms the compiler up.
  for (let seed = 0; seed <= seeds; seed++) {
    const start = performance.now();
    await classGroup(await numberField(polynomial), { seed, workers: 1 });
    if (seed > 0) times.push(performance.now() - start);
  }
  const { degree, discriminant } = await numberField(polynomial);
  const ratio = Math.max(...times) / median(times);
  worst = Math.max(worst, ratio);
  printRow([degree, `${discriminant}`.replace("-", "").length, median(times).toFixed(0), ratio.toFixed(1)]);
}
console.log(`\nAt worst ${worst.toFixed(1)} times the median`);
