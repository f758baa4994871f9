import { expect, test } from "vitest";
import { primeLimit, primesBetween, rootsModulo } from "../../packages/primes/src/index.ts";
import { countRoots, factorDegrees, packPolynomial } from "../../packages/primes/src/kernel.ts";
import { runGp } from "./gp.ts";

const polynomials = [
  "x^2 + x + 6",
  "x^2 - 10^60 - 7",
  "x^3 - 11",
  "x^4 * (x + 1)^2 + 30030",
  "polcyclo(16)",
  "polcyclo(13)",
  "polcyclo(31)",
  "prod(i = 1, 17, x - i^3)",
  ...[2, 3, 4, 5, 7, 12, 13, 20, 45].map((n) => `x^${n} + Pol(vector(${n}, i, random(2^(3*i)) - 2^(3*i - 1)))`),
];

test.each(polynomials)("%s factors as in gp, modulo primes up to the kernel's limit", (text) => {
  const monic = JSON.parse(runGp(`setrand(1); print([Str(c) | c <- Vecrev(${text})])`)).map(BigInt);
  const n = monic.length - 1;
  // The kernel starts to center its residues near 2³⁰/n.
  const ends = [400, 70000, 2 ** 26, Math.floor(0x7f000000 / (2 * n)) + 200, primeLimit(n)];
  const primes = ends.flatMap((end) => (end <= primeLimit(n) ? [...primesBetween(end - 400, end)] : []));
  const [types, roots] = JSON.parse(
    runGp(`f = Polrev([${monic}]); v = [${primes}];
      print([[vecsort(Vec(factormod(f, p, 1)[,1])) | p <- v], [vecsort(Vec(lift(polrootsmod(f, p)))) | p <- v]])`),
  );
  const packed = packPolynomial(monic);
  expect(factorDegrees(packed, primes)).toEqual(types);
  expect([...countRoots(packed, primes)]).toEqual(roots.map((list) => list.length));
  const small = (_, i) => primes[i] < 2 ** 26;
  expect(rootsModulo(monic, primes.filter(small))).toEqual(roots.filter(small));
});
