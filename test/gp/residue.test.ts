import { numberField } from "buchmann/field";
import { residue, weightedPrimeSum, zeroSumBound } from "buchmann/residue";
import { expect, test } from "vitest";
import { runGp } from "./gp.ts";

/** The definitions, term by term, from lists of norms. */
const FORMULAS = `
norms(K, X) = my(v = List()); forprime(p = 2, X, foreach(idealprimedec(K, p), P, listput(v, p^P.f))); [N | N <- Vec(v), N < X];
total(v, X, term) = vecsum([sum(m = 1, logint(ceil(X) - 1, N), term(N, m)) | N <- v]);
B(v, X) = total(v, X, (N, m) -> sqrt(X) * log(X) / (m * N^m) - log(N) / sqrt(N^m));
A(v, X) = -vecsum([log(1 - 1/N) | N <- v, N < X]);
stark(K, v, s) = (2*s - 1) * (log(abs(K.disc)) + 2/(s - 1) + 2/s - 2 * vecsum([log(N) / (N^s - 1) | N <- v]) \\
  + poldegree(K.pol) * (psi(s) - log(2*Pi)) + K.r1 * (psi(s/2) - psi(s/2 + 1/2)) / 2);
bound(Z, n, X) = my(Y = X/9); 2.324 / (sqrt(X) * log(3*X)) \\
  * (Z * (1 + 3.88 / log(Y)) + 4.26 * (n - 1) * (1/2 + 1/log(Y)) * Y * atanh(1/Y) / sqrt(X));
ends(K, v, X) = {
  my(T = log(X), r = K.r1 + K.r2 - 1, half = log(abs(K.disc)) / 2 - K.r2 * (Euler + log(2*Pi)));
  my(G = 1 + half + K.r1 * (psi(1/2) - log(Pi)) / 2, H = 1 - half + K.r1 * (Euler + log(Pi)) / 2);
  my(M = T - 1 + G + (r * (T + 1) + H) / X - total(v, X, (N, m) -> log(N) * (N^-m - 1/X)));
  my(low = max(0, M - (r + 1) / (X^2 - X)) * X / (sqrt(X) + 1)^2, high = M * X / (sqrt(X) - 1)^2);
  my(c = 1 - Euler - log(T) + (G + total(v, X, (N, m) -> (T - m * log(N)) / (m * N^m))) / T);
  [c - high / T - 2 * high / (sqrt(X) * T^2), c - low / T + (2 * low / sqrt(X) + (r + 1) / (X - 1)) / T^2];
}
values(P, X) = {
  my(K = nfinit(P), v = norms(K, X), q = primes([2, X - 1]), n = poldegree(P), Z = stark(K, v, 5/4));
  my(f = (B(v, X) - B(q, X) - B(v, X/9) + B(q, X/9)) * 3 / (2 * sqrt(X) * log(3*X)), w = [j * log(j) | j <- [X/2..X-1]]);
  concat(ends(K, v, X), [f, bound((sqrt(log(abs(K.disc))) + 2)^2, n, X), bound(Z + Euler + 2 - log(4*Pi), n, X),
    w * [A(v, j) - A(q, j) | j <- [X/2..X-1]]~ / vecsum(w), A(v, X) - A(q, X), B(v, X) - B(q, X), Z]);
}
show(v) = print("[", strjoin([strprintf("%.18f", t) | t <- v], ","), "]");`;

const lines = (script) => runGp(`${FORMULAS}\n${script}`).trim().split("\n").map(JSON.parse);
const radius = ({ logResidue: { lower, upper } }) => (upper - lower) / 2;

test.each([
  "x^2 + 1",
  "x^2 - 5*7^4",
  "x^3 - x^2 - 2*x - 8",
  "x^3 - 11*101^3",
  "x^4 - 10*x^2 + 1",
  "x^6 + 108",
  "x^8 + 16*97",
  "x^12 - x^5 + 3*2^12",
])("every formula agrees with gp for %s", async (polynomial) => {
  const K = await numberField(polynomial);
  const cutoffs = [10, 64, 82, 1000];
  const expected = lines(`foreach([${cutoffs}], X, show(values(${polynomial}, X)))`);
  for (const [i, cutoff] of cutoffs.entries()) {
    const by = (method, sigma) => residue(K, { method, cutoff, sigma });
    const [{ logResidue }, first] = [await by("sharp"), await by("belabas-friedman")];
    const ours = [
      ...[logResidue.lower, logResidue.upper, first.estimate, radius(first)],
      ...[radius(await by("belabas-friedman-2", 1.25)), (await by("bach")).estimate, (await by("schoof")).estimate],
      ...[(await weightedPrimeSum(K, cutoff)).lower, (await zeroSumBound(K, cutoff, { sigma: 1.25 })).upper],
    ];
    expect(ours.map(Number)).toEqual(expected[i].map((value) => expect.closeTo(value, 8.7)));
  }
});

test.each([
  ["x^2 - 5", "x"],
  ["x^2 + 163", "x"],
  ["x^3 - x - 1", "x"],
  ["x^4 - 2", "x^2 - 2"],
  ["x^4 + 1", "x^2 + 1"],
  ["x^6 + 108", "x^3 - 2"],
])("log of the zeta function of %s over that of %s is enclosed at every point", async (top, bottom) => {
  const [K, over] = [await numberField(top), await numberField(bottom)];
  const points = [0.51, 0.6, 0.75, 0.999, 1.001, 1.5, 4, 30];
  const [truths] = lines(`show([log(real(lfun(${top}, s) / lfun(${bottom}, s))) | s <- [${points}]])`);
  for (const [i, at] of points.entries()) {
    for (const method of ["sharp", "belabas-friedman", "belabas-friedman-2"]) {
      for (const cutoff of [10, 30, 1000, 50000]) {
        const shift = method !== "sharp" && cutoff === 1000 ? "best" : undefined;
        const { logResidue } = await residue(K, { method, over, at, cutoff, shift });
        // gp printed 18 places.
        expect(logResidue.lower - 1e-18 <= truths[i] && truths[i] - 1e-18 <= logResidue.upper, `${at}`).toBe(true);
      }
    }
  }
});

test("subfields are told as gp tells them", async () => {
  const tops = ["polcyclo(24)", "polcyclo(21)", "x^12 - 2", "x^6 + 108", "polcompositum(x^4 - x - 1, x^3 - 10)[1]"];
  const pairs = lines(`T = [${tops}]; S = concat([[s[1] | s <- nfsubfields(t)] | t <- T]);
    foreach(T, t, foreach(S, s, if(poldegree(t) % poldegree(s) == 0, print([Str(s), Str(t), type(nfisincl(s, t)) == "t_VEC"]))))`);
  expect(new Set(pairs.map(([, , embeds]) => embeds))).toEqual(new Set([0, 1]));
  for (const [small, large, embeds] of pairs) {
    const found = await (await numberField(large)).hasSubfield(await numberField(small));
    expect(found, `${small} in ${large}`).toBe(embeds === 1);
  }
});
