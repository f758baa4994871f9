import { buildField, doubleEmbeddings, primeIdealsUpTo } from "@buchmann/field";
import { Control } from "@buchmann/runtime";
import { expect, test } from "vitest";
import { planSearch } from "../src/index.ts";
import { apparentDegree } from "../src/lattice/subfields.ts";

const control = new Control({ workers: 1 });

test.each([
  ["x^6 - 2", [1, 6, 3, 2, 3, 6]],
  ["x^6 + 2", [1, 6, 3, 2, 3, 6]],
  ["x^8 + 1", [1, 8, 4, 8, 2, 8, 4, 8]],
  ["x^4 - 10*x^2 + 1", [1, 4, 2, 4]],
])("the powers of a root of %s have degrees %j", async (polynomial, degrees) => {
  const K = await buildField(polynomial, control);
  const { high } = doubleEmbeddings(K);
  expect(degrees.map((_, i) => apparentDegree(K, high, K.powers[i].map(Number)))).toEqual(degrees);
});

async function openSearch(polynomial, bound) {
  const K = await buildField(polynomial, control);
  const table = await primeIdealsUpTo(K, bound, control);
  const source = await planSearch(K, { largePrimes: false }, true).open(table, 1, control);
  const targets = Array.from({ length: 12 }, (_, i) => 5 * i);
  const collect = () => source.collect({ baseSize: table.length, targets, count: 12, stalls: 0 });
  return { table, collect };
}

test("in a large cubic field, no target is answered by an integer", async () => {
  const { collect } = await openSearch("x^3 + 891350296580*x^2 + 1000537320591*x + 1407583016370", 40_000);
  const elements = (await collect()).map((relation) => relation.elements[0]);
  const searched = elements.filter(({ primes }) => primes.length > 1);
  expect(searched.length).toBeGreaterThanOrEqual(6);
  for (const { coordinates } of searched) expect(coordinates.filter((x) => x !== 0n).length).toBeGreaterThan(1);
});

test("in ℚ(i, √p) with p large, a second request gives no element of a subfield", async () => {
  const { table, collect } = await openSearch(
    "x^4 - 200000000000000000076*x^2 + 10000000000000000008000000000000000001600",
    20_000,
  );
  await collect();
  const relations = await collect();
  expect(relations).toHaveLength(12);
  // An automorphism fixes an element of a subfield, and so pairs its factors above each prime that splits completely.
  for (const { columns } of relations) {
    const split = columns.map((column) => table[column]).filter(({ e, f }) => e * f === 1);
    expect(split.some(({ p }) => split.filter((other) => other.p === p).length % 2 === 1)).toBe(true);
  }
});
