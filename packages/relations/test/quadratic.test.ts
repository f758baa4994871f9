import { abs, RelationLattice } from "@buchmann/arith";
import { buildField, norm, primeIdealsUpTo, primesAbove, valuation } from "@buchmann/field";
import { Control, TimeoutError } from "@buchmann/runtime";
import { describe, expect, test } from "vitest";
import { Collector } from "../src/quadratic/collector.ts";
import { Columns } from "../src/quadratic/columns.ts";
import { cycleRelation } from "../src/quadratic/exact-relation.ts";
import { quadraticSieve, sieveBaseSize } from "../src/quadratic/index.ts";

const control = new Control({ workers: 1 });
/** Its class group is from PARI's quadclassunit. */
const IMAGINARY = "x^2 - x + 247615371849237966381351214048645534";
const REAL = "x^2 - 3*5*7*11*13*1009*1000003*1000000007";
const EVEN = "x^2 + 2*3*101*1000000000039";

async function prepare(text, { bound = 6000, seed = 1, run = control } = {}) {
  const K = await buildField(text, control);
  const table = await primeIdealsUpTo(K, bound, control);
  return { K, table, size: sieveBaseSize(K.discriminant), source: quadraticSieve(K, table, seed, run) };
}

const request = (baseSize, rest = {}) => ({ baseSize, targets: [], count: baseSize + 20, stalls: 0, ...rest });

/** Checks a relation by the field's own norms and valuations, which share nothing with the sieve. */
function expectExact(K, table, { elements, powers, columns, exponents }) {
  const name = ({ p, residues }) => `${p}: ${residues}`;
  const sums = new Map();
  for (const [i, { coordinates, primes }] of elements.entries()) {
    let product = 1n;
    for (const P of primes.flatMap((p) => primesAbove(K, p))) {
      const v = valuation(K, P, coordinates);
      product *= BigInt(P.p) ** BigInt(P.f * v);
      sums.set(name(P), (sums.get(name(P)) ?? 0) + powers[i] * v);
    }
    expect(product).toBe(abs(norm(K, coordinates)));
  }
  const claimed = columns.map((column, j) => [name(table[column]), exponents[j]]);
  expect(claimed.sort()).toEqual([...sums].filter(([, sum]) => sum !== 0).sort());
}

describe("collect", () => {
  test.each([IMAGINARY, REAL, EVEN, "x^2 + 1", "x^2 - 5", "x^2 + 163"])("gives exact relations in %s", async (text) => {
    const { K, table, size, source } = await prepare(text);
    const relations = await source.collect(request(size));
    expect(relations.length).toBeGreaterThanOrEqual(size + 20);
    for (const relation of relations) expectExact(K, table, relation);
    expect(Math.max(...relations.flatMap(({ columns }) => columns))).toBe(size - 1);
  });

  test("reaches the whole lattice, in a field of 2-rank 5", async () => {
    const { size, source } = await prepare(IMAGINARY);
    const lattice = new RelationLattice(size, control);
    const targets = await lattice.add(await source.collect(request(size)));
    expect(await lattice.add(await source.collect(request(size, { targets, count: 40 })))).toEqual([]);
    const { invariants } = await lattice.quotient();
    expect(invariants.toSorted((a, b) => Number(b - a))).toEqual([25315190607940152n, 4n, 2n, 2n, 2n]);
  });

  test("cancels two large primes an element", async () => {
    const { K, table } = await prepare(IMAGINARY);
    const search = {
      columns: new Columns(K, table),
      digits: 36,
      seed: 1,
      control,
      byProducts: new Map(),
      families: 0,
      sieved: 0,
    };
    const relations = await new Collector(search, 2).collect(request(200));
    expect(relations.filter(({ powers }) => powers.length > 3).length).toBeGreaterThan(0);
    for (const relation of relations) expectExact(K, table, relation);
  });

  test("keeps to one element a relation when large primes are turned off", async () => {
    const { K, table } = await prepare(IMAGINARY);
    const size = table.findIndex((P, column) => column >= 600 && P.p !== table[column - 1].p);
    const relations = await quadraticSieve(K, table, 1, control, { largePrimes: false }).collect(request(size));
    expect(new Set(relations.map(({ powers }) => powers.length))).toEqual(new Set([1]));
  });

  test("stays inside a base that ends between two conjugates, and completes the pair when it grows", async () => {
    const { K, table, source } = await prepare(REAL);
    const size = table.findIndex((P, column) => column > 150 && P.p === table[column - 1].p);
    const relations = await source.collect(request(size, { count: 600 }));
    for (const relation of relations) expectExact(K, table, relation);
    expect(Math.max(...relations.flatMap(({ columns }) => columns))).toBe(size - 1);
    const later = await source.collect(request(size + 30, { count: 1 }));
    expect(later[0]).toMatchObject({ columns: [size - 1, size], exponents: [1, 1] });
    for (const relation of later) expectExact(K, table, relation);
  });

  test("puts each target's prime in a new relation, ramified or not", async () => {
    const { table, source } = await prepare(REAL);
    await source.collect(request(300));
    const targets = [table.findIndex(({ p }) => p === 1009), 299, 280, 0].filter((column) => table[column].f === 1);
    const relations = await source.collect(request(300, { targets, count: 1 }));
    const primes = relations.flatMap(({ columns }) => columns.map((column) => table[column].p));
    expect(primes).toEqual(expect.arrayContaining(targets.map((column) => table[column].p)));
  });

  test("depends on the seed and not on the workers", async () => {
    const run = async (seed, workers) => {
      const text = "x^2 + 10^47 + 33";
      const { size, source } = await prepare(text, { bound: 20_000, seed, run: new Control({ workers }) });
      const relations = await source.collect(request(size));
      source.close();
      return relations.map(({ elements }) => elements[0].coordinates[0]).join();
    };
    const alone = await run(1, 1);
    expect(await run(1, 2)).toBe(alone);
    expect(await run(2, 1)).not.toBe(alone);
  }, 60_000);

  test.each([0, 1, 2, 3])("ends on a hopeless base of %i ideals", async (size) => {
    const { source } = await prepare(REAL);
    expect((await source.collect(request(size))).length).toBeLessThan(size + 20);
  });

  test("stops at the time limit", async () => {
    const { source } = await prepare("x^2 + 10^69 + 9", { run: new Control({ workers: 1, timeout: 0.2 }) });
    await expect(source.collect(request(500))).rejects.toThrow(TimeoutError);
  }, 60_000);
});

test.each([IMAGINARY, REAL, EVEN])("descend writes each ideal past the base by lower ones in %s", async (text) => {
  const { K, table, source } = await prepare(text);
  if (text === REAL) await source.collect(request(160));
  const columns = [...table.keys()].slice(160).reverse();
  const relations = await source.descend(columns, 160);
  for (const [i, relation] of relations.entries()) {
    expectExact(K, table, relation);
    expect(relation.powers).toEqual([1]);
    expect(Math.max(...relation.columns)).toBe(columns[i]);
    expect(relation.exponents[relation.columns.indexOf(columns[i])]).toBe(1);
  }
});

test("descend finds nothing for an ideal outside the group of the lower ones", async () => {
  // In ℚ(√−21), of class group C₂ × C₂, the ideals above 2 and 3 generate, and 5 splits.
  const { source } = await prepare("x^2 + 21");
  expect((await source.descend([0, 1, 2], 0)).map(Boolean)).toEqual([false, false, true]);
});

test("a hit is refused if its primes are wrong or its large prime is left over", async () => {
  const { K, table } = await prepare("x^2 + 1");
  const columns = new Columns(K, table);
  const relationOf = (primes, large) => cycleRelation(columns, [{ u: 13n, primes, large }], 4);
  expect(() => relationOf([2, 5], [])).toThrow("internal error");
  expect(relationOf([2, 5], [17])).toBeUndefined();
});
