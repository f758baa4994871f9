import { classGroup, numberField } from "buchmann";
import { expect, test } from "vitest";
import { runGp } from "./gp.ts";
import { FAMILIES, randomFields } from "./random-fields.ts";

const SEED = Number(process.env.FIELD_SEED ?? 1);
const COUNT = Number(process.env.FIELD_COUNT ?? 6);

/** Gives [whether the units are units, their index, the generators' orders, their index, the torsion's order]. */
const AUDIT = `
audit(f, units, generators, torsion) = {
  my(change = polredbest(f, 1), K = bnfinit(change[1], 1), rank = K.r1 + K.r2 - 1, inField = a -> subst(a, x, change[2]));
  my(products = [Mat([[nfalgtobasis(K, inField(pair[1])) | pair <- u]~, [pair[2] | pair <- u]~]) | u <- units]);
  my(support = Set(concat(concat([[]], [concat([idealfactor(K, a)[, 1]~ | a <- u[, 1]]) | u <- products]))));
  my(stray = [u | u <- products, #[P | P <- support, [nfeltval(K, a, P) | a <- u[, 1]] * u[, 2]]]);
  my(logs = [bnfisunit(K, u)[1..rank] | u <- products]);
  my(classes = [bnfisprincipal(K, idealhnf(K, inField(g[1]), inField(g[2])), 0) | g <- generators]);
  my(orders = [denominator(vector(#c, i, c[i] / K.cyc[i])) | c <- classes]);
  my(span = if(#classes, matdet(mathnf(concat(Mat(classes), matdiagonal(K.cyc)))), 1), w = 1);
  while(inField(torsion)^w != 1 && w < 1000, w++);
  print([#stray, if(rank, abs(matdet(Mat(logs))), 1), orders, span, w]);
}`;

const list = (value) => (Array.isArray(value) ? `[${value.map(list).join(", ")}]` : `${value}`);

test.each(Object.keys(FAMILIES))("class groups and units agree with gp: %s", async (family) => {
  const rows = [10, 17].flatMap((digits) => randomFields(family, { seed: SEED, count: COUNT / 2, digits }));
  const audits = [];
  for (const [seed, row] of rows.entries()) {
    const field = await numberField(row.polynomial);
    const group = await classGroup(field, { seed, timeout: 120 });
    const ours = [`${field.discriminant}`, field.signature, group.invariants.map(String)];
    expect(ours, row.polynomial).toEqual([row.discriminant, row.signature, row.classGroup]);
    expect(Number(group.regulator.lower) / Number(row.regulator), row.polynomial).toBeCloseTo(1, 14);
    audits.push(`audit(${[row.polynomial, group.units, group.generators, group.torsionGenerator].map(list)})`);
  }
  const verdicts = runGp(`${AUDIT}\n${audits.join("\n")}`)
    .trim()
    .split("\n");
  expect(verdicts).toEqual(rows.map((row) => list([0, 1, row.classGroup, 1, row.rootsOfUnity])));
});

test("the audit sees a squared unit, a principal generator and a wrong root of unity", () => {
  const audits = ["[[[9*x + 80, 2]]], [[3, x + 1]], -1", "[[[9*x + 80, 1]]], [[2, x + 1]], 1"];
  const output = runGp(`${AUDIT}\n${audits.map((given) => `audit(x^2 - 79, ${given})`).join("\n")}`);
  expect(output).toBe("[0, 2, [3], 1, 2]\n[0, 1, [1], 3, 1]\n");
});
