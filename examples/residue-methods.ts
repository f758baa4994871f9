// Prints Table 1 of Belabas and Friedman, and draws each method's true error and proved bound against the cutoff.
// usage: tsx examples/residue-methods.ts [FILE.svg] [POLYNOMIAL]
import { writeFileSync } from "node:fs";
import { classGroup, numberField } from "buchmann";
import { leastCutoff, type Method, residue } from "buchmann/residue";
import { renderChart, type Series } from "../packages/cli/src/plot/index.ts";

const [file = "residue-methods.svg", polynomial = "x^5 - 19"] = process.argv.slice(2);

const DEGREES = [2, 6, 10, 20, 50];
/** The exponent of each discriminant, and the largest of the degrees that Odlyzko's bounds allow for it. */
const ROWS = [5, 10, 20, 50, 100, 200].map((exponent, i) => [exponent, [6, 10, 10, 20, 50, 50][i]]);

const line = (cells: readonly (string | number)[]) => cells.map((cell) => `${cell}`.padStart(9)).join("");
console.log("The least X at which Theorem 1, with the constant 2.325, gives an error below ½ log 2");
console.log(line(["Δ", ...DEGREES.map((degree) => `n = ${degree}`)]));
for (const [exponent, largest] of ROWS) {
  const discriminant = `1e${exponent}`;
  const cell = (degree: number) => (degree > largest ? "-" : leastCutoff({ discriminant, degree, constant: 2.325 }));
  console.log(line([discriminant, ...DEGREES.map(cell)]));
}

// The truth comes from the class number formula.
const K = await numberField(polynomial);
const { classNumber, regulator } = await classGroup(K);
const [r1, r2] = K.signature;
const truth =
  Math.log((Number(classNumber) * Number(regulator.lower) * 2 ** r1 * (2 * Math.PI) ** r2) / K.rootsOfUnity) -
  Math.log(Math.abs(Number(K.discriminant))) / 2;

const cutoffs = Array.from({ length: 41 }, (_, i) => 2 * Math.round(10 * 10 ** (i / 9)));

async function measure(method: Method) {
  const results = [];
  for (const cutoff of cutoffs) results.push(await residue(K, { method, cutoff }));
  return {
    errors: results.map(({ cutoff, estimate }) => ({ x: cutoff, y: Math.abs(estimate - truth) })),
    bounds: results.flatMap(({ cutoff, logResidue }) =>
      logResidue ? [{ x: cutoff, y: (Number(logResidue.upper) - Number(logResidue.lower)) / 2 }] : [],
    ),
  };
}

const [first, second, sharp, bach, schoof] = await Promise.all(
  (["belabas-friedman", "belabas-friedman-2", "sharp", "bach", "schoof"] as const).map(measure),
);
const series: Series[] = [
  { name: "bound: Theorem 1", points: first.bounds, style: "line" },
  { name: "bound: Theorem 2", points: second.bounds, style: "line" },
  { name: "bound: sharp", points: sharp.bounds, style: "line" },
  { name: "error: sharp", points: sharp.errors, style: "points" },
  { name: "error: Theorems 1 and 2", points: first.errors, style: "points" },
  { name: "error: Bach", points: bach.errors, style: "points" },
  { name: "error: Schoof", points: schoof.errors, style: "points" },
];
const chart = {
  title: `The residue of the zeta function of ${K.polynomial}`,
  subtitle: "Lines are bounds proved under GRH. Points are true errors.",
  x: { label: "cutoff X", logarithmic: true },
  y: { label: "error in log κ", logarithmic: true },
  series,
};
writeFileSync(file, await renderChart(chart));
console.log(`Wrote ${file}`);
