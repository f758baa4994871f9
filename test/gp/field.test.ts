import { gcd } from "@buchmann/arith";
import {
  buildField,
  describeField,
  embeddings,
  formatElement,
  idealNorm,
  idealOf,
  idealProduct,
  idealValuation,
  invertIdeal,
  multiply,
  multiplyIdeals,
  norm,
  primeGenerator,
  primeIdealsUpTo,
  primesAbove,
  reduceIdeal,
  twoElements,
  valuation,
} from "@buchmann/field";
import { Control, Random } from "@buchmann/runtime";
import { expect, test } from "vitest";
import { runGp } from "./gp.ts";

const SEED = Number(process.env.FIELD_SEED ?? 1);
const COUNT = Number(process.env.FIELD_COUNT ?? 8);

const GENERATORS = `
between(a, b) = a + random(b - a + 1);
monic(n, h) = x^n + Pol(vector(n, i, between(-h, h)));
base(n, h) = my(f); until(polisirreducible(f), f = monic(n, h)); f;
disguise(f, h) = charpoly(Mod(Pol(vector(poldegree(f), i, between(-h, h))), f));
compose(f, g) = my(all = polcompositum(f, g)); all[#all];
multiquadratic(k) = my(f = x); for(i = 1, k, f = compose(f, base(2, 6))); f;
subcyclotomic() = my(m = between(7, 200), all = polsubcyclo(m, between(2, 12))); if(type(all) == "t_POL", all, #all, all[1], 0);
`;

const FAMILIES = {
  random: "monic(between(1, 12), 20)",
  "not monic": "Pol(vector(between(3, 8), i, between(-50, 50)))",
  "powerful leading coefficient": "Pol(vector(between(3, 7), i, between(-9, 9) * 6^random(5)))",
  rational: "Pol(vector(between(2, 7), i, between(-9, 9) / between(1, 12)))",
  "large index": "disguise(base(between(2, 7), 5), 200)",
  "huge index": "disguise(base(between(2, 4), 3), 10^12)",
  "huge shift": "subst(base(between(2, 10), 9), x, x + random(10^between(5, 60)) / between(1, 3))",
  "scaled root": "subst(base(between(2, 8), 9), x, x * between(2, 12)^between(-12, 12))",
  "close roots": "x^between(3, 9) - 2 * (2^between(2, 14) * x - 1)^2",
  pure: "x^between(2, 16) - between(-30, 30) * between(1, 12)^between(1, 6)",
  "pure at a large prime": "x^between(3, 6) - 3 * nextprime(random(10^between(4, 25)))^between(2, 7)",
  wild: "my(p = [2, 3][1 + random(2)], n = p^between(1, 5 - p)); x^n + p * Pol(vector(n, i, between(-1, 1) * p^random(4)))",
  multiquadratic: "multiquadratic(between(2, 4))",
  abelian: "subcyclotomic()",
  cyclotomic: "polcyclo(between(3, 42))",
  "disguised cyclotomic": "disguise(polcyclo([3, 4, 5, 7, 8, 9, 12, 15, 16, 20, 24][1 + random(11)]), 4)",
  "roots of unity": "compose(polcyclo([3, 4, 5, 8, 12][1 + random(5)]), base(between(2, 3), 4))",
};

const PRELUDE = `
lift0(a) = subst(a, x, Mod(x, nf.pol) / scale);
ideal(gens) = my(A = 0); foreach(gens, a, A = idealadd(nf, A, lift0(a))); A;
above(p, a) = my(F = idealfactor(nf, ideal([p, a]))); if(F[, 2] != [1]~, error("not prime")); F[1, 1];
key(z) = [round(real(z) << 900), imag(z)];
check(name, holds) = if(!holds, print(name, " fails for ", f));
`;

/** gp statements that print a line for each claim of ours that it finds false. */
async function claims(text, random) {
  const control = new Control({ timeout: 60, workers: 1 });
  const K = await buildField(text, control);
  const show = (a) => formatElement(K, a);
  const showIdeal = (I) => `ideal([${I.rows.map((numerator) => show({ numerator, denominator: I.denominator }))}])`;
  const element = (size) => K.basis.map((_, i) => BigInt(i === 0 ? 1 + random.below(size) : random.below(size) - 2));
  const basis = K.table[0].map(show);
  const lines = [
    `f = ${text}; scale = ${K.scale}; g = subst(f, x, x / scale); g /= pollead(g);`,
    `nf = nfinit([g, nfbasis([g, concat([${K.badPrimes}], factor(${K.index}, 10^5)[, 1]~)])]);`,
    `check("maximality", nfcertify(nf) == []); check("monic", g == Polrev([${K.monic}]));`,
    `check("invariants", [nf.disc, nf.sign, nf.index] == [${K.discriminant}, [${K.signature}], ${K.index}]);`,
    `check("ramified", factor(abs(nf.disc))[, 1]~ == [${K.badPrimes}]);`,
    `B = Mat(apply(a -> nfalgtobasis(nf, lift0(a)), [${basis}]));`,
    `check("basis", denominator(B) == 1 && abs(matdet(B)) == 1);`,
    `check("w", nfrootsof1(nf)[1] == ${K.rootsOfUnity});`,
    `check("torsion", minpoly(Mod(1, nf.pol) * lift0(${show(K.torsionGenerator)})) == polcyclo(${K.rootsOfUnity}));`,
  ];
  for (const bits of [50, 700]) {
    lines.push(
      "R = polroots(f);",
      `R = concat(vecsort([real(z) | z <- R, abs(imag(z)) < 2^-2000]), vecsort([z | z <- R, imag(z) > 2^-2000], key));`,
      `E = [concat([if(type(z) == "t_COMPLEX", [real(subst(a, x, z)), imag(subst(a, x, z))], [subst(a, x, z)]) | z <- R]) | a <- [${basis}]];`,
      `check("embeddings", normlp(E * 2^${bits} - [${embeddings(K, bits).map((row) => `[${row}]`)}]) < 1);`,
    );
  }
  const [a, b] = [element(9), element(2 ** 30)];
  lines.push(
    `check("product", lift0(${show(a)}) * lift0(${show(b)}) == lift0(${show(multiply(K, a, b))}));`,
    `check("norm", nfeltnorm(nf, lift0(${show(b)})) == ${norm(K, b)});`,
  );
  const table = await primeIdealsUpTo(K, 200, control);
  lines.push(
    `check("table", vecsort([P.p^P.f | p <- primes([2, 200]); P <- idealprimedec(nf, p), P.p^P.f <= 200]) == [${table.map((P) => P.norm)}]);`,
  );
  const special = [...K.badPrimes, ...[11n, 13n, 17n, 19n, 23n].filter((p) => gcd(p, K.index) > 1n)];
  const rational = new Set([2, 3, 5, 7, 32771, 67108859, ...special.filter((p) => p < 2 ** 26).map(Number)]);
  const powers = [];
  for (const p of rational) {
    const primes = primesAbove(K, p);
    lines.push(`S = [${primes.map((P) => `above(${p}, ${show(primeGenerator(K, P))})`)}];`);
    lines.push(`check("decomposition", #Set(S) == #idealprimedec(nf, ${p}));`);
    lines.push(`check("e and f", [[P.e, P.f] | P <- S] == [${primes.map((P) => `[${P.e}, ${P.f}]`)}]);`);
    let c = element(4);
    for (let i = 0; i < 6; i++) c = multiply(K, primeGenerator(K, primes[random.below(primes.length)]), c);
    if (c.some(Boolean)) {
      const ours = primes.map((P) => valuation(K, P, c));
      lines.push(`check("valuation", [nfeltval(nf, lift0(${show(c)}), P) | P <- S] == [${ours}]);`);
    }
    lines.push(`check("splitting", [P.f | P <- S] == [${describeField(K).splitting(p)}]);`);
    if (p < 10) powers.push([primes[random.below(primes.length)], BigInt(random.below(41) - 20)]);
  }
  const I = idealOf(K, [
    { numerator: multiply(K, a, element(3)), denominator: 4n },
    { numerator: K.table[0][0].map((c) => c * 720n * norm(K, a)), denominator: 7n },
  ]);
  const J = idealOf(K, [{ numerator: element(5), denominator: 1n }]);
  const reduced = reduceIdeal(K, I);
  const integral = { rows: I.rows, denominator: 1n };
  const [integer, second] = twoElements(K, integral);
  const product = idealProduct(K, powers);
  const showPrime = (P) => `above(${P.p}, ${show(primeGenerator(K, P))})`;
  lines.push(
    `I1 = ${showIdeal(I)}; J = ${showIdeal(J)};`,
    `check("ideal norm", idealnorm(nf, I1) == ${idealNorm(I).numerator} / ${idealNorm(I).denominator});`,
    `check("ideal product", idealmul(nf, I1, J) == ${showIdeal(multiplyIdeals(K, I, J))});`,
    `check("ideal inverse", idealinv(nf, I1) == ${showIdeal(invertIdeal(K, I))});`,
    `check("two elements", I1 * ${I.denominator} == ideal([${integer}, ${show(second)}]));`,
    `check("reduction", I1 == idealmul(nf, lift0(${show(reduced.factor)}), ${showIdeal(reduced.ideal)}));`,
    `check("ideal valuation", [${powers.map(([P]) => `idealval(nf, I1, ${showPrime(P)})`)}] == [${powers.map(([P]) => idealValuation(K, P, I))}]);`,
    `A = idealfactorback(nf, [${powers.map(([P]) => showPrime(P))}], [${powers.map(([, e]) => e)}]);`,
    `c = 1${product.factor.map(([base, e]) => ` * lift0(${show(base)})^(${e})`).join("")};`,
    `check("power product", idealhnf(nf, A) == idealmul(nf, c, ${showIdeal(product.ideal)}));`,
  );
  return lines.join("\n");
}

test.each(Object.entries(FAMILIES))("%s fields agree with gp", async (_, expression) => {
  const draw = `draw() = ${expression};\nfor(i = 1, ${COUNT}, until(poldegree(f) > 0 && poldegree(f) <= 24 && polisirreducible(f), f = draw()); print(f))`;
  const polynomials = runGp(`setrand(${SEED});${GENERATORS}${draw}`).trim().split("\n");
  expect(polynomials).toHaveLength(COUNT);
  const random = new Random(SEED);
  const script = [`default(realbitprecision, 6000);${PRELUDE}`];
  for (const text of polynomials) script.push(await claims(text, random));
  expect(runGp(`${script.join("\n")}\nprint("done")`)).toBe("done\n");
});

test("irreducibility agrees with gp, and a factor that is named divides", async () => {
  const draw = `
  part() = [monic(between(1, 5), 3), multiquadratic(between(1, 3)), polcyclo(between(1, 30)), 3 * x^4 + between(-9, 9)][1 + random(4)];
  for(i = 1, ${10 * COUNT}, f = if(i % 4, part() * part(), subst(part(), x, x^between(1, 3))); print(polisirreducible(f), ":", f))`;
  const checks = [];
  for (const line of runGp(`setrand(${SEED});${GENERATORS}${draw}`).trim().split("\n")) {
    const [irreducible, text] = line.split(":");
    const error = await buildField(text, new Control({ timeout: 60, workers: 1 })).then(
      () => undefined,
      (error) => error,
    );
    if (irreducible === "1") expect(error, text).toBeUndefined();
    else {
      const factor = error.message.split("it has the factor ")[1];
      checks.push(`f = ${text}; g = ${factor}; if(f % g || !poldegree(g) || !poldegree(f / g), print(f));`);
    }
  }
  expect(runGp(`${checks.join("\n")}\nprint("done")`)).toBe("done\n");
});
