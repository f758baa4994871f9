import { factorInteger } from "@buchmann/arith";
import { Control } from "@buchmann/runtime";
import { classGroup, numberField } from "buchmann";
import { expect, test } from "vitest";
import { runGp } from "./gp.ts";

const rows = (script) =>
  runGp(script)
    .trim()
    .split("\n")
    .map((line) => line.split(";"));
const sieved = async (D) => classGroup(await numberField(`x^2 - (${D})`), { search: { source: "sieve" } });

test("factorInteger agrees with gp on random numbers of 10 to 55 digits", async () => {
  for (const [n, factors] of rows(`setrand(1); for(d = 10, 55, n = random(10^d); print(n, ";", Vec(factor(n)~)))`)) {
    expect((await factorInteger(BigInt(n), new Control())).flat().map(String)).toEqual(factors.match(/\d+/g));
  }
}, 120_000);

test("the sieve agrees with gp on random fields of 1 to 28 digits and both signs", async () => {
  const script = `setrand(1); for(d = 1, 28, forstep(s = -1, 1, 2, for(i = 1, if(d < 22, 3, 1), \
    until(D != 1 && isfundamental(D), D = s * random(10^d)); \
    G = quadclassunit(D); print(D, ";", G.cyc, ";", Strprintf("%.12f", G.reg)))))`;
  for (const [D, invariants, regulator] of rows(script)) {
    const group = await sieved(D);
    expect(`[${group.invariants.join(", ")}]`, D).toBe(invariants);
    expect(Number(group.regulator.lower) / Number(regulator), D).toBeCloseTo(1, 10);
  }
}, 120_000);

test("at 60 digits, prime forms in gp have the exponent found, and the 2-rank is that of genus theory", async () => {
  const [[D, genera]] = rows(`D = -7 * 11 * 19 * nextprime(10^25) * nextprime(3 * 10^31); if(D % 4 != 1, D *= 4); \
    print(D, ";", omega(D) - 1)`);
  const { invariants } = await sieved(D);
  expect(invariants.filter((order) => order % 2n === 0n).length).toBe(Number(genera));
  const [[exponent]] = rows(`setrand(1); D = ${D}; e = ${invariants[0]}; Q = factor(e)[, 1]; one = qfbprimeform(D, 1);
    order(f) = my(n = e); if(f^e != one, error("not trivial")); foreach(Q, q, while(n % q == 0 && f^(n / q) == one, n /= q)); n;
    print(lcm(vector(40, i, until(kronecker(D, p) == 1, p = randomprime(10^20)); order(qfbprimeform(D, p)))))`);
  expect(exponent).toBe(String(invariants[0]));
}, 300_000);
