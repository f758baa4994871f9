import { describe, expect, test } from "vitest";
import { determinant } from "../../packages/arith/src/index.ts";
import {
  classGroup,
  idealClass,
  numberField,
  signs,
  sUnits,
  unitExponents,
} from "../../packages/buchmann/src/index.ts";
import { Random } from "../../packages/runtime/src/index.ts";
import { referenceFields } from "../reference.ts";
import { runGp } from "./gp.ts";

const literal = (value) => (Array.isArray(value) ? `[${value.map(literal)}]` : `${value}`);

const PRELUDE = `
start(f) = my(g = f / content(f), c = pollead(g)); P = subst(g, x, y / c) * c^(poldegree(g) - 1); root = Mod(y, P) / c; K = bnfinit(P, 1);
elt(a) = lift(subst(a, x, root) + 0 * root);
span(v) = fold((a, b) -> idealadd(K, a, b), [idealhnf(K, elt(a)) | a <- v]);
class(A) = bnfisprincipal(K, A, 0);
trivial(c) = for(i = 1, #c, if(c[i] % K.cyc[i], return(0))); 1;
order(c) = lcm(concat([1], vector(#c, i, K.cyc[i] / gcd(K.cyc[i], c[i]))));
generates(g, A) = {
  if(#g == 1 && g[1][2] == 1, return(idealhnf(K, elt(g[1][1])) == A));
  my(sums = Map(), add = ((~m, B, e) -> my(F = idealfactor(K, B), old); for(i = 1, #F~, mapput(~m, F[i, 1], e * F[i, 2] + if(mapisdefined(m, F[i, 1], &old), old, 0)))));
  foreach(g, t, add(~sums, elt(t[1]), t[2])); add(~sums, A, -1);
  #sums == 0 || Mat(sums)[, 2] == 0;
}
text(a) = subst(lift(nfbasistoalg(K, a)), y, x / polcoef(lift(root), 1));
printUnit(u) = print(strjoin([Str(text(t[1]), ":", t[2]) | t <- Vec(if(type(u) == "t_MAT", u, Mat([u, 1]))~)], ";"));
printUnits() = if(poldegree(P) > 1, apply(printUnit, bnfunits(K)[1]));
isClass(A, gens, e) = trivial(class(A) - sum(i = 1, #e, e[i] * class(span(gens[i])), 0 * class(A)));
`;

function randomElement(random, degree, size) {
  const terms = Array.from({ length: degree }, (_, k) => `(${random.below(2 * size) - size || 1})*x^${k}`);
  return `(${terms.join(" + ")})`;
}

/** Products of prime ideals, times a fraction; a large prime's factor; and principal ideals in disguise. */
function randomIdeals(field, random) {
  const prime = () => {
    const above = field.primesAbove([2, 3, 5, 7, 11, 13, 101, 1009, 10007, 1000003][random.below(10)]);
    return above[random.below(above.length)].generators;
  };
  const times = (a, b) => a.flatMap((s) => b.map((t) => `(${s})*(${t})`));
  const element = () => randomElement(random, field.degree, 5);
  return [
    prime(),
    prime(),
    times(prime(), prime()),
    times(times(prime(), prime()), [`${element()}/${2 + random.below(30)}`]),
    times([element()], ["1000003", "1000033"]),
  ];
}

describe.each(referenceFields("classics", "small", "awkward").map((row, i) => [row.polynomial, i]))("%s", (text, i) => {
  test("classes, orders, generators, S-units, signs and units agree with gp", async () => {
    const field = await numberField(text);
    const group = await classGroup(field);
    const random = new Random(i);
    const checks: [string, string][] = [];
    for (const ideal of randomIdeals(field, random)) {
      const { exponents, order, generator } = await idealClass(group, ideal);
      const found = await generator();
      checks.push([`A = span(${literal(ideal)}); isClass(A, gens, ${literal(exponents)})`, "1"]);
      checks.push(["order(class(A))", `${order}`]);
      checks.push(found ? [`generates(${literal(found)}, A)`, "1"] : ["trivial(class(A))", "0"]);
    }

    const { primes, units, valuations, classGroup: quotient } = await sUnits(group, [2, 7]);
    checks.push([`S = [idealfactor(K, span(v))[1, 1] | v <- ${literal(primes)}]; #Set(S)`, `${primes.length}`]);
    checks.push([
      "[d | d <- matsnf(concat(matdiagonal(K.cyc), Mat([class(p) | p <- S]))), d > 1]",
      literal(quotient.invariants),
    ]);
    expect(valuations.reduce((index, row, j) => index * row[j], quotient.classNumber)).toBe(group.classNumber);
    units.forEach((unit, j) => {
      if (valuations[j].some((exponent) => exponent > 300n)) return;
      checks.push([`generates(${literal(unit)}, idealhnf(K, idealfactorback(K, S, ${literal(valuations[j])})))`, "1"]);
    });

    const element = randomElement(random, field.degree, 9);
    const atRoots = `localprec(500); [sign(subst(${element}, x, r)) | r <- Vec(polrootsreal(${field.polynomial}))]`;
    checks.push([`(() -> ${atRoots})()`, literal(await signs(group, element))]);

    const lines = checks.map(([code]) => `print(if(1, ${code}));`);
    const script = [
      PRELUDE,
      `start(${field.polynomial}); gens = ${literal(group.generators)};`,
      ...lines,
      "printUnits();",
    ];
    const output = runGp(script.join("\n")).trimEnd().split("\n");
    expect(output.slice(0, checks.length).map((line) => line.replaceAll(" ", ""))).toEqual(
      checks.map(([, value]) => value),
    );

    // gp's own fundamental units, and last its root of unity, are another basis.
    const theirs = output.slice(checks.length).map((line) => line.split(";").map((pair) => pair.split(":")));
    const located = [];
    for (const unit of theirs)
      located.push(
        await unitExponents(
          group,
          unit.map(([base, power]) => [base, BigInt(power)]),
        ),
      );
    if (field.degree === 1) return;
    expect(located.pop().exponents.every((exponent) => exponent === 0n)).toBe(true);
    expect(determinant(located.map(({ exponents }) => exponents)) ** 2n).toBe(1n);
  }, 60_000);
});
