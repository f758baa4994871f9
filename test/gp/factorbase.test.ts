import { classGroup } from "buchmann";
import { countPrimeIdeals, generatingBound, primeIdeals } from "buchmann/factorbase";
import { numberField } from "buchmann/field";
import { expect, test } from "vitest";
import { referenceFields } from "../reference.ts";
import { runGp } from "./gp.ts";

// The criteria as their authors state them, with no recursion and gp's own dilogarithm.
const FORMULAS = `
field(f) = nfinit(polredbest(f));
norms(K, T) = my(v = List()); forprime(p = 2, T, foreach(idealprimedec(K, p), P, if(p^P.f <= T, listput(v, p^P.f)))); Vec(v);
primeSide(v, u) = 2 * vecsum([sum(m = 1, floor(u / log(N)), log(N) * N^(-m/2) * (u - m * log(N))) | N <- v]);
slope(K) = log(abs(K.disc)) - poldegree(K.pol) * (Euler + log(8 * Pi)) - K.r1 * Pi / 2;
bdf(K, T) = T > 1 && slope(K) * log(T) + poldegree(K.pol) * Pi^2 / 2 + 4 * Catalan * K.r1 < primeSide(norms(K, T), log(T));
triangle(K, v, u) = my(z = exp(-u / 2)); slope(K) * u - primeSide(v, u) + poldegree(K.pol) * (Pi^2 / 2 + dilog(z^2) - 4 * dilog(z)) + 4 * K.r1 * (Catalan - imag(dilog(I * z)));
steps(K, T, N) = if(T == 1, return(0)); my(v = norms(K, T), l = concat(0, vector(2 * N, k, triangle(K, v, k * log(T) / (2 * N))))); qfsign(matrix(N, N, i, j, l[i + j + 1] - l[abs(i - j) + 1]))[2] > 0;
minkowski(K) = my(n = poldegree(K.pol)); floor(n! / n^n * (4 / Pi)^K.r2 * sqrt(abs(K.disc)) + 1e-20);
`;

const rows = referenceFields("classics", "small");

test("each bound is the one that gp finds", async () => {
  const checks = [];
  for (const [i, { polynomial }] of rows.entries()) {
    const K = await numberField(polynomial);
    const [minkowski, bdf, steps] = await Promise.all(
      ["minkowski", "bdf", "steps"].map(async (criterion) => (await generatingBound(K, { criterion })).bound),
    );
    const claims = [
      `abs(${minkowski} - minkowski(K) * (1 + 1e-12 / 2)) <= 1e-12 * minkowski(K)`,
      `bdf(K, ${bdf}) && !bdf(K, ${bdf - 1})`,
      `!steps(K, ${steps - 1}, 16)`,
      i % 8 === 0 ? `steps(K, ${steps}, 128) || steps(K, ${steps}, 192)` : "1",
      `#norms(K, ${steps}) == ${await countPrimeIdeals(K, steps)}`,
    ];
    checks.push(`K = field(${polynomial}); print("${polynomial} ", [${claims}]);`);
  }
  const lines = runGp(FORMULAS + checks.join("\n"))
    .trim()
    .split("\n");
  expect(lines).toEqual(rows.map(({ polynomial }) => `${polynomial} [1, 1, 1, 1, 1]`));
});

test.each(["x^3 - x^2 - 2*x - 8", "x^4 + 36", "x^6 + 108"])("gp reads the prime ideals of %s", async (polynomial) => {
  const list = await primeIdeals(await numberField(polynomial), 100);
  const ideals = list.map(({ generators }) => `idealadd(K, ${generators})`);
  const script = `K = nfinit(${polynomial}); v = [${ideals}]; print([[idealnorm(K, P) | P <- v], #Set(v), #[P | P <- v, idealismaximal(K, P)]])`;
  expect(JSON.parse(runGp(script))).toEqual([list.map(({ norm }) => norm), list.length, list.length]);
});

test("the least generating bound is gp's, and no criterion is below it", async () => {
  const fields = referenceFields("classics", "small");
  const script = `${FORMULAS}
least(f) = {
  my(B = bnfinit(field(f)), H = matdiagonal(B.cyc), q = 1);
  while(matdet(H) > 1, q++; my(p, k = isprimepower(q, &p));
    if(k, foreach(idealprimedec(B, p), P, if(P.f == k, H = mathnf(concat(H, bnfisprincipal(B, P, 0)))))));
  q;
}
${fields.map(({ polynomial }) => `print(least(${polynomial}));`).join("\n")}`;
  const truth = runGp(script).trim().split("\n").map(Number);
  for (const [i, { polynomial }] of fields.entries()) {
    const K = await numberField(polynomial);
    expect((await classGroup(K)).leastGeneratingBound(), polynomial).toBe(truth[i]);
    for (const criterion of ["minkowski", "bach", "bdf", "steps"]) {
      expect((await generatingBound(K, { criterion })).bound, polynomial).toBeGreaterThanOrEqual(truth[i]);
    }
  }
});
