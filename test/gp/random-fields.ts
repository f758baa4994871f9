import { runGp } from "./gp.ts";

/** `height(n)` makes the discriminant of a random polynomial of degree n about `size` digits long. */
const PRELUDE = `
between(a, b) = a + random(b - a + 1);
oneOf(list) = list[between(1, #list)];
height(n) = max(1, round(10^((size - 0.6 * n * log(n) / log(10) + n / 4) / (2 * n - 2))));
monic(n, h) = x^n + Pol(vector(n, i, between(-h, h)));
irreducible(n, h) = my(f); until(polisirreducible(f), f = monic(n, h)); f;
compose(f, g) = my(all = polcompositum(f, g)); all[#all];
symmetric(n, h) = my(A = matrix(n, n, i, j, between(-h, h))); charpoly(A + A~);
abelian(m, n) = my(all = polsubcyclo(m, n)); if(type(all) == "t_POL", all, #all, oneOf(all), 0);
quadraticSize() = random(10^between(2, min(size - 3, 19)));
`;

export const FAMILIES = {
  "imaginary quadratic": "x^2 + quadraticSize()",
  "real quadratic": "x^2 - quadraticSize()",
  "large 2-rank": "x^2 + oneOf([-1, 1]) * prod(i = 1, between(3, 8), prime(between(1, 12)))",
  "tiny unit": "x^2 - (sqrtint(quadraticSize())^2 + oneOf([1, 4, -2]))",
  random: "my(n = between(3, 12)); monic(n, height(n))",
  "high degree": "my(n = between(13, 20)); monic(n, height(n))",
  "totally real": "symmetric(between(3, 7), between(1, size \\ 8 + 1))",
  pure: "x^between(3, 9) + between(-size^2, size^2)",
  "cyclic cubic": "my(a = random(10^(size \\ 5 + 1))); x^3 - a * x^2 - (a + 3) * x - 1",
  multiquadratic:
    "my(f = x); for(i = 1, between(2, if(size > 20, 4, 3)), f = compose(f, x^2 - oneOf([-1, 1]) * between(1, 15))); f",
  abelian: "abelian(between(7, 12 * size), between(3, min(16, size \\ 2 + 2)))",
  cyclotomic: "my(m); until(eulerphi(m) <= min(size, 24), m = between(3, 90)); polcyclo(m)",
  "roots of unity": "compose(polcyclo(oneOf([3, 4, 5, 7, 8, 9, 12])), irreducible(2, 12))",
  "not monic": "my(n = between(3, 6)); Pol(vector(n + 1, i, between(-height(n), height(n))))",
  rational: "Pol(vector(between(3, 5), i, between(-9, 9) / between(1, 7)))",
  "large index":
    "my(f = irreducible(between(2, 6), 6)); charpoly(Mod(Pol(vector(poldegree(f), i, between(-99, 99))), f))",
  "huge shift": "subst(irreducible(between(2, 6), 9), x, x + random(10^between(5, 40)))",
  "scaled root": "subst(irreducible(between(2, 6), 9), x, x * between(2, 9)^between(-8, 8))",
  "2 divides every index": "x^3 - x + 8 * between(1, 300)",
  "close roots": "x^between(3, 8) - 2 * (between(2, 15) * x - 1)^2",
  "wild ramification": "x^oneOf([4, 8, 9]) - oneOf([2, 3]) * between(1, 6)^between(1, 3)",
};

const ROW = `
row(f) = my(K = bnfinit(polredbest(f), 1)); strprintf("%s|%d|%s|%s|%d|%.30f", f, K.disc, K.sign, K.cyc, K.tu[1], K.reg);
usable(f) = poldegree(f) > 1 && polisirreducible(f) && abs(nfdisc(f)) < 10^(size + 2 * poldegree(f));
`;

/** Seeded fields of a family, with discriminants of up to roughly `digits` digits, and gp's results for them. */
export function randomFields(family, { seed, count, digits }) {
  const draw = `draw() = ${FAMILIES[family]};`;
  const loop = `setrand(${seed}); fields = vector(${count}, i, my(f); until(usable(f), f = draw()); f);`;
  const output = runGp(`size = ${digits};\n${PRELUDE}${ROW}${draw}\n${loop}\nforeach(fields, f, print(row(f)))`);
  return output
    .trim()
    .split("\n")
    .map((line) => {
      const [polynomial, discriminant, signature, invariants, w, regulator] = line.split("|");
      const classGroup = invariants.match(/\d+/g) ?? [];
      return {
        polynomial,
        family,
        discriminant,
        signature: JSON.parse(signature),
        classGroup,
        rootsOfUnity: Number(w),
        regulator,
      };
    });
}
