import { expect, test } from "vitest";
import { classGroup, narrowClassGroup, numberField, unconditional } from "../../packages/buchmann/src/index.ts";
import { runGp } from "./gp.ts";

// Half of the polynomials are in x², so that subfields give small units and lopsided ideals.
const SCRIPT = `
setrand(7);
draw(n, size) = my(f); until(polisirreducible(f), f = x^n + sum(k = 0, n - 1, (random(2 * size) - size) * x^k)); f;
even(n, size) = my(f); until(polisirreducible(f), f = subst(draw(n / 2, size), x, x^2)); f;
show(f) = my(K = bnfinit(f, 1)); print(f, ";", bnfcertify(K), ";", K.cyc, ";", bnfnarrow(K)[2], ";", strprintf("%.12f", K.reg));
foreach([[2, 20000], [3, 150], [4, 25], [5, 8], [6, 4], [8, 2]], s, for(i = 1, 6, show(draw(s[1], s[2]))));
foreach([[2, 10^9], [4, 300], [6, 15], [8, 5]], s, for(i = 1, 8, show(even(s[1], s[2]))));
`;

const rows = runGp(SCRIPT)
  .trim()
  .split("\n")
  .map((line) => line.split(";"));

test.each(rows)(
  "%s agrees with bnfcertify and bnfnarrow",
  async (polynomial, certified, invariants, narrow, regulator) => {
    const group = await unconditional(await classGroup(await numberField(polynomial)));
    expect([certified, group.assumes]).toEqual(["1", []]);
    expect(group.invariants.map(Number)).toEqual(JSON.parse(invariants));
    expect((await narrowClassGroup(group)).invariants.map(Number)).toEqual(JSON.parse(narrow));
    expect(Number(group.regulator.lower) / Number(regulator)).toBeCloseTo(1, 9);
    expect(group.unconditional.regulatorBound).toBeLessThanOrEqual(Number(regulator) + 1e-12);
  },
);
