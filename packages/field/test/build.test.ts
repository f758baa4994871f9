import { abs, determinant } from "@buchmann/arith";
import {
  approximateEmbeddings,
  buildField,
  embeddings,
  formatElement,
  fromInteger,
  invert,
  multiplicationMatrix,
  multiply,
  norm,
  parseElement,
  power,
} from "@buchmann/field";
import { Control, InputError, TimeoutError } from "@buchmann/runtime";
import { numberField } from "buchmann/field";
import { expect, test } from "vitest";
import { referenceFields } from "../../../test/reference.ts";
import { shortVectors } from "../src/torsion/short-vectors.ts";
import { torsion } from "../src/torsion/torsion.ts";

const field = (text, primes) => buildField(text, new Control({ workers: 1 }), primes);
const trace = (K, a) => multiplicationMatrix(K, a).reduce((sum, row, i) => sum + row[i], 0n);
// Two primes whose product is far beyond factoring.
const [P, Q] = [2n ** 521n - 1n, 2n ** 607n - 1n];

test("the reference fields have their discriminant, signature and roots of unity", async () => {
  for (const row of referenceFields("classics", "small", "awkward", "medium")) {
    const K = await field(row.polynomial);
    expect([`${K.discriminant}`, K.signature, K.rootsOfUnity], row.polynomial).toEqual([
      row.discriminant,
      row.signature,
      row.rootsOfUnity,
    ]);
    expect(power(K, K.torsionGenerator, BigInt(K.rootsOfUnity / 2))).toEqual(fromInteger(K, -1n));
    if (K.degree > 8) continue;
    expect(determinant(K.table.map((products) => products.map((a) => trace(K, a))))).toBe(K.discriminant);
    expect(parseElement(K, K.polynomial).numerator).toEqual(fromInteger(K, 0n));
  }
});

test.each([
  ["x^4 + 4", /reducible: it has the factor x\^2 [-+] 2\*x \+ 2$/],
  ["(2*t - 1)*(t^2 + 1)", /reducible: it has the factor 2\*t - 1$/],
  ["(x^2 + 1)^2", /reducible: it has the factor x\^2 \+ 1$/],
  ["x^3 - 2*x", /reducible: it has the factor x$/],
  ["7", /constant/],
  ["x - x", /constant/],
])("%s is refused", async (text, message) => {
  await expect(field(text)).rejects.toThrow(InputError);
  await expect(field(text)).rejects.toThrow(message);
});

test("a hard square in the index is never factored, and assumes nothing", async () => {
  const cases = [
    [`x^2 - 1000003*${P * Q}^2`, 4000012n],
    [`${P * Q}^2*x^2 + 3`, -3n],
    [`x^3 - 2*${P * Q}^3`, -108n],
  ];
  for (const [text, discriminant] of cases) expect(await field(text)).toMatchObject({ discriminant, assumes: [] });
});

test("known primes are used and checked, and a large ramified one assumes BPSW", async () => {
  const K = await field(`x^3 - ${P * P * Q}`, [P]);
  expect(K).toMatchObject({ discriminant: -27n * (P * Q) ** 2n, badPrimes: [3n, P, Q], assumes: ["BPSW"] });
  await expect(field("x^2 - 15", [15n])).rejects.toThrow("15 was given as a prime");
});

test("a bad polynomial gives as small a table as a good one", async () => {
  for (const text of ["(x + 10^90)^5 - (x + 10^90) - 1", "(x/6^40)^5 - x/6^40 - 1", "(7^30*x)^5 - 7^30*x - 1"]) {
    const K = await field(text);
    expect(K.discriminant).toBe(2869n);
    expect(K.table.flat(2).every((c) => abs(c) <= 2n)).toBe(true);
  }
});

test("roots of unity", async () => {
  expect((await field("x^2 + 163")).rootsOfUnity).toBe(2);
  expect((await field("x^4 + 9")).rootsOfUnity).toBe(4);
  expect((await field("x^6 + 3")).rootsOfUnity).toBe(6);
  expect((await field("x^8 - x^4 + 1")).rootsOfUnity).toBe(24);
});

test("embeddings at different precisions agree, and multiply like the elements", async () => {
  const K = await field("x^8 - 2*(1000*x - 1)^2");
  const [low, high] = [embeddings(K, 70), embeddings(K, 1000)];
  low.forEach((row, i) => {
    for (const [j, c] of row.entries()) expect(abs((c << 930n) - high[i][j])).toBeLessThan(1n << 930n);
  });
  const image = K.table[3][5].reduce((sum, c, k) => sum + c * high[k][1], 0n);
  expect(abs(((high[3][1] * high[5][1]) >> 1000n) - image)).toBeLessThan(1n << 40n);
});

test("elements are read and written in the user's root", async () => {
  const K = await field("12*t^3 - t/5 + 7");
  for (const text of ["0", "-3/4", "t", "1/2*t^2 - 5*t + 1/3"])
    expect(formatElement(K, parseElement(K, text))).toBe(text);
  expect(formatElement(K, parseElement(K, "12*t^3"))).toBe("1/5*t - 7");
  expect(formatElement(K, invert(K, parseElement(K, "t")))).toBe("-12/7*t^2 + 1/35");
  expect(() => parseElement(K, "x + 1")).toThrow("written in x, but the field in t");
  for (const size of [1n, 10n ** 7n, 10n ** 400n]) {
    const [a, b] = [
      [size, 2n, -size],
      [3n, size, 1n],
    ];
    expect(norm(K, multiply(K, a, b))).toBe(norm(K, a) * norm(K, b));
  }
});

test("the public field", async () => {
  const K = await numberField("x^2 - 5");
  expect(K).toMatchObject({ polynomial: "x^2 - 5", degree: 2, signature: [2, 0], discriminant: 5n, assumes: [] });
  expect(K.integralBasis()).toEqual(["1", "1/2*x + 1/2"]);
  expect(K.primesAbove(2)).toEqual([{ generators: ["2", "2"], ramificationIndex: 1, residueDegree: 2 }]);
  expect([2, 5, 11].map(K.splitting)).toEqual([[2], [1], [1, 1]]);
  expect(() => K.primesAbove(9)).toThrow("9 is not a prime");
  expect(() => K.primesAbove(2 ** 31 - 1)).toThrow("below 2^26");
  await expect(numberField(5)).rejects.toThrow(InputError);
  await expect(numberField("x", { primes: [5] })).rejects.toThrow(InputError);
  await expect(numberField("(x/2^90)^100 - x - 1", { timeout: 0.05 })).rejects.toThrow(TimeoutError);
});

test("enumeration finds every root of unity, up to sign", async () => {
  const K = await field("x^8 - x^7 + x^5 - x^4 + x^3 - x + 1");
  const found = Array.from(shortVectors(approximateEmbeddings(K), 4.01, Infinity), (x) => x.map(BigInt));
  expect(found).toHaveLength(15);
  for (const root of found) expect(power(K, root, 30n)).toEqual(fromInteger(K, 1n));
});

test("roots of unity are found when the basis holds none", async () => {
  // ℤ[ζ₃] on the basis 1, ζ + 5.
  const K = await field("x^2 + x + 1");
  const basis = [
    [1n, 0n],
    [5n, 1n],
  ];
  const table = [
    [
      [1n, 0n],
      [0n, 1n],
    ],
    [
      [0n, 1n],
      [-21n, 9n],
    ],
  ];
  const skewed = { ...K, basis, table };
  const { rootsOfUnity, torsionGenerator } = torsion(skewed);
  expect([rootsOfUnity, power(skewed, torsionGenerator, 3n)]).toEqual([6, [-1n, 0n]]);
});

test("1 stays first in the basis when roots of unity are as short and the polynomial is badly skewed", async () => {
  const K = await buildField(
    "[159589,-235389,55284,387250,469812,66258,-93985,-26124,24558,-6022,711,-42,1]",
    new Control(),
  );
  expect([formatElement(K, K.table[0][0]), K.rootsOfUnity]).toEqual(["1", 18]);
});
