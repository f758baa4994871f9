// Times the field arithmetic: tsx bench/field.ts [FIELDS.jsonl …]
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { buildField, primeIdealsUpTo } from "@buchmann/field";
import { Control } from "@buchmann/runtime";

const WARM_ROUNDS = 10;
const fixtures = ["small", "awkward", "medium"].map((name) => `test/fixtures/${name}.jsonl`);

/** Mean milliseconds to build a field, and to list its prime ideals of norm up to 300. */
async function round(polynomials: readonly string[]): Promise<[number, number]> {
  const control = new Control({ workers: 1 });
  let [building, listing] = [0, 0];
  for (const polynomial of polynomials) {
    const start = performance.now();
    const K = await buildField(polynomial, control);
    const built = performance.now();
    await primeIdealsUpTo(K, 300, control);
    building += built - start;
    listing += performance.now() - built;
  }
  return [building / polynomials.length, listing / polynomials.length];
}

console.log(
  "| Fields | Count | Build, first pass | Build, warm | Prime ideals to norm 300, warm |\n|---|---|---|---|---|",
);
for (const file of process.argv.length > 2 ? process.argv.slice(2) : fixtures) {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  const polynomials = lines.map((line) => (JSON.parse(line) as { polynomial: string }).polynomial);
  const rounds = [];
  for (let i = 0; i <= WARM_ROUNDS; i++) rounds.push(await round(polynomials));
  const times = [rounds[0][0], Math.min(...rounds.map((r) => r[0])), Math.min(...rounds.map((r) => r[1]))];
  console.log(
    `| ${basename(file, ".jsonl")} | ${lines.length} | ${times.map((t) => `${t.toFixed(2)} ms`).join(" | ")} |`,
  );
}
