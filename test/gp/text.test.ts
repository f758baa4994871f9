import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, scratch } from "../../packages/cli/test/support.ts";
import { formatPolynomial, parsePolynomial } from "../../packages/field/src/text/index.ts";
import { runGp } from "./gp.ts";

const understood = (text) => formatPolynomial(parsePolynomial(text));
const printedByGp = (expressions) =>
  runGp(expressions.map((text) => `print(${text})`).join("\n"))
    .trimEnd()
    .split("\n");

test("gp reads every variable that we print, and prints the same text", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyzαβγδεζηθικλμνξοπρστυφχψω"].flatMap((name) => [
    name,
    name.toUpperCase(),
  ]);
  const names = [...letters.flatMap((name) => [name, `${name}2`, `${name}_1`]), "sin", "Euler", "oo"];
  const texts = names.map((name) => understood(`-${name}^3/6 + ${name}^2 - 4 ${name} - 1/2`));
  expect(printedByGp(texts)).toEqual(texts);
});

test("expressions and cyclotomic fields expand as in gp", () => {
  const expressions = ["-(x - 1/2)^7*(3*x + 2)/5", "2^3^2*x + -x^2", "x/2/3 - 1/2*x^2 - 2^2"];
  expect(expressions.map(understood)).toEqual(printedByGp(expressions));
  const orders = Array.from({ length: 130 }, (_, i) => i + 1);
  expect(orders.map((n) => understood(`Q(zeta_${n})`))).toEqual(printedByGp(orders.map((n) => `polcyclo(${n})`)));
});

test("readvec reads --format gp, and runs none of the input", () => {
  const file = join(scratch(), "rows.gp");
  const input = 'theta^3 - 11\n"]; print("run"); ["\\\nx^2 - 79\n';
  writeFileSync(file, runCli(["--input", "-", "--format", "gp"], { input }).stdout);
  const script = `v = readvec("${file}"); r = v[1];
    print([#v, r[1], r[4], r[6], r[13], type(v[2][1])]);
    print(abs(norm(Mod(r[12][1][1][1], r[1]))), " ", abs(r[8] - bnfinit(r[1]).reg) < 1e-18);`;
  expect(runGp(script)).toBe('[3, t^3 - 11, -3267, [2], ["GRH"], "t_STR"]\n1 1\n');
});
