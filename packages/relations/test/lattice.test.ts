import {
  buildField,
  equalIdeals,
  formatElement,
  idealOf,
  idealOfPrime,
  multiplyIdeals,
  primeIdealsUpTo,
} from "@buchmann/field";
import { Control } from "@buchmann/runtime";
import { expect, test } from "vitest";
import { planSearch, proposeUnits } from "../src/index.ts";

const control = new Control({ workers: 1 });

/** Multiplies out both sides, with negative powers moved across. */
function isExact(K, table, { elements, powers, columns, exponents }) {
  const principal = (numerator) => idealOf(K, [{ numerator, denominator: 1n }]);
  const factors = [
    ...elements.map(({ coordinates }, i) => [principal(coordinates), powers[i]]),
    ...columns.map((column, i) => [idealOfPrime(K, table[column]), -exponents[i]]),
  ];
  const side = (sign) =>
    factors
      .flatMap(([ideal, power]) => new Array(Math.max(0, sign * power)).fill(ideal))
      .reduce((a, b) => multiplyIdeals(K, a, b), principal(K.powers[0]));
  return equalIdeals(side(1), side(-1));
}

test.each([
  ["index divisors", "x^3 - x + 1552", 300, 20],
  ["wild ramification", "x^8 - 250", 300, 20],
  ["primes of higher degree", "Q(zeta_15)", 300, 20],
  ["norms beyond doubles", "x^3 - 1402075001*x^2 + 1038071611*x + 777010707", 30_000, 900],
])("relations and descents are equalities of ideals, with %s", async (_, polynomial, bound, baseSize) => {
  const K = await buildField(polynomial, control);
  const table = await primeIdealsUpTo(K, bound, control);
  const source = await planSearch(K, { largePrimes: true }, true).open(table, 1, control);
  const targets = [3, baseSize - 1];
  const relations = await source.collect({ baseSize, targets, count: baseSize / 4 + 30, stalls: 0 });
  expect(relations.length).toBeGreaterThanOrEqual(30);
  for (const target of targets) expect(relations.some(({ columns }) => columns.includes(target))).toBe(true);
  for (const relation of relations) {
    expect(Math.max(...relation.columns)).toBeLessThan(baseSize);
    expect(isExact(K, table, relation)).toBe(true);
  }
  const columns = [...table.keys()].slice(-10);
  (await source.descend(columns, baseSize)).forEach((relation, i) => {
    expect(Math.max(...relation.columns)).toBe(columns[i]);
    expect(relation.exponents[relation.columns.indexOf(columns[i])]).toBe(1);
    expect(isExact(K, table, relation)).toBe(true);
  });
});

test("a unit is recovered from its logarithms, and nothing from others", async () => {
  const K = await buildField("x^2 - 94", control);
  const log = Math.log(2143295 + 221064 * Math.sqrt(94));
  const [unit, none] = proposeUnits(K, [
    [-log, log],
    [-5, 5],
  ]);
  expect(formatElement(K, unit).replaceAll("-", "+")).toMatch(/221064\*x \+ 2143295/);
  expect(none).toBeUndefined();
});

test("a very skew cubic order gives relations with norms near the limit", async () => {
  const K = await buildField("[12345678901237,7654321098771,-11345678901211,1]", control);
  const table = await primeIdealsUpTo(K, 60_000, control);
  const source = await planSearch(K, { largePrimes: false }, true).open(table, 1, control);
  const relations = await source.collect({ baseSize: table.length, targets: [], count: 2, stalls: 0 });
  const found = relations.filter(({ elements }) => elements[0].primes.length > 1);
  expect(found).toHaveLength(2);
  for (const relation of found) expect(isExact(K, table, relation)).toBe(true);
});
