import { productOf, RelationLattice } from "@buchmann/arith";
import { doubleEmbeddings, fieldOf, norm } from "@buchmann/field";
import { Control } from "@buchmann/runtime";
import { describe, expect, test } from "vitest";
import { referenceFields } from "../../../test/reference.ts";
import { chooseGenerators } from "../src/group/generators.ts";
import {
  checkUnconditionalReach,
  classGroup,
  idealClass,
  LimitError,
  numberField,
  unconditional,
} from "../src/public.ts";
import { computationOf } from "../src/result.ts";
import { proveGeneration } from "../src/unconditional/generation.ts";
import { regulatorBound } from "../src/unconditional/regulator-bound.ts";
import { saturateClasses, saturateUnits } from "../src/unconditional/saturation.ts";
import { decomposeT2, smallUnits } from "../src/unconditional/small-units.ts";

const control = new Control();
const groupOf = async (polynomial, options = {}) => classGroup(await numberField(polynomial), options);
const computed = async (polynomial, options = {}) => computationOf(await groupOf(polynomial, options));
const raised = (product, power) => product.map(([base, exponent]) => [base, exponent * BigInt(power)]);
const withUnits = (computation, products) => ({
  ...computation,
  fundamentalUnits: products.map((product) => ({ product })),
});

test("the reference fields are proved, with a true bound on the regulator", async () => {
  const rows = referenceFields("classics", "small").filter((row) => row.unconditional && row.discriminant.length < 10);
  expect(rows.length).toBeGreaterThan(50);
  for (const row of rows) {
    const group = await unconditional(await groupOf(row.polynomial));
    expect(group.assumes).toEqual([]);
    expect(group.unconditional.regulatorBound, row.polynomial).toBeLessThanOrEqual(Number(row.regulator));
  }
});

test("the result is a class group like the one given, which stays as it was", async () => {
  const given = await groupOf("x^2 - 79");
  const phases = new Set();
  const group = await unconditional(given);
  expect(group).toMatchObject({
    invariants: [3n],
    units: given.units,
    unconditional: { minkowskiBound: 8, classPrimes: [3] },
  });
  expect((await idealClass(group, "3, x + 1")).order).toBe(3n);
  expect(given.assumes).toEqual(["GRH"]);
  await unconditional(await groupOf("x^2 - 1000000007"), { onProgress: ({ phase }) => phases.add(phase) });
  expect([...phases]).toEqual(["saturation", "minkowski"]);
});

test("a field out of reach is refused, with an estimate", async () => {
  const field = await numberField("x^2 + 1000000000000000000000000000057");
  await expect(checkUnconditionalReach(field)).rejects.toThrow(
    /about [\d.]+ years on one core: Minkowski's bound is 1.3e15/,
  );
  await expect(unconditional(await classGroup(field))).rejects.toThrow(LimitError);
});

describe("each check can fail", () => {
  test.each([
    ["x^2 + 3299", 1],
    ["x^2 + 5460", 2],
    ["x^3 - 182", 1],
  ])("on a base that does not generate: %s", async (polynomial, size) => {
    const honest = await computed(polynomial);
    await proveGeneration(honest, 200, control);
    const { base } = honest.collection;
    const generation = { ...base.generation, bound: 1 };
    const collection = { base: { ...base, size, generation }, descents: new Map() };
    await expect(proveGeneration({ ...honest, collection }, 200, control)).rejects.toThrow("could not be written");
  });

  test.each([
    ["x^2 - 1000003", 2],
    ["x^3 - 100003*x - 7", 3],
    ["x^4 + x^3 + x^2 + x + 1", 5],
    ["x^5 - 1234*x + 4321", 101],
  ])("on a unit that is a power, up to the others and a root of unity: %s", async (polynomial, p) => {
    const honest = await computed(polynomial);
    const [first, ...others] = honest.fundamentalUnits.map(({ product }) => product);
    const disguised = [...raised(first, p), ...others.flat(), [honest.K.torsionGenerator, 1n]];
    const wrong = withUnits(honest, [disguised, ...others]);
    await saturateUnits(honest, 200, control);
    await saturateUnits(wrong, p - 1, control);
    await expect(saturateUnits(wrong, p, control)).rejects.toThrow(`the units are saturated at ${p}`);
  });

  test("on a small unit outside the span", async () => {
    const { K, fundamentalUnits } = await computed("x^2 - 2");
    const powers = [raised(fundamentalUnits[0].product, 1009)];
    await expect(regulatorBound(K, powers, 890, control)).rejects.toThrow("every small unit is a product");
  });

  /** The relations whose exponents sum to a multiple of p, under weights on the columns. */
  function sublattice(relations, p) {
    const weight = ({ columns, exponents }) => exponents.reduce((sum, e, j) => sum + e * (columns[j] + 1), 0);
    const pivot = relations.find((relation) => weight(relation) % p !== 0);
    return relations.map((relation) => {
      const k = [0, 1, 2].find((multiple) => (weight(relation) + multiple * weight(pivot)) % p === 0);
      const sums = new Map();
      for (const { columns, exponents } of [relation, ...new Array(k).fill(pivot)]) {
        for (const [j, column] of columns.entries()) sums.set(column, (sums.get(column) ?? 0) + exponents[j]);
      }
      const powers = [...relation.powers, ...pivot.powers.map((power) => k * power)];
      return {
        elements: [...relation.elements, ...pivot.elements],
        powers,
        columns: [...sums.keys()],
        exponents: [...sums.values()],
      };
    });
  }

  const fields = ["x^2 + 3299", "x^2 + 3", "x^2 - 79", "x^2 - 10", "x^3 - 11", "x^4 + 1"];
  test.each(fields.flatMap((polynomial) => [2, 3].map((p) => [polynomial, p])))(
    "on a relation lattice of too large an index: %s, %i",
    async (polynomial, p) => {
      const honest = await computed(polynomial);
      await saturateClasses(honest, control);
      const { base } = honest.collection;
      const relations = sublattice(honest.collection.relations, p);
      const lattice = new RelationLattice(base.size, control);
      await lattice.add(relations);
      const { invariants, images } = await lattice.quotient();
      expect(productOf(invariants)).toBe(BigInt(p) * productOf(honest.group.invariants));
      const chosen = await chooseGenerators({ invariants, images: images() }, control);
      const wrong = { ...honest, ...chosen, collection: { base, lattice, relations } };
      await expect(saturateClasses(wrong, control)).rejects.toThrow(`the relations are saturated at ${p}`);
    },
  );
});

test.each(["x^2 - 2", "x^3 - 3*x - 1", "x^3 - x - 1", "x^4 + x + 1"])(
  "no small unit is missed: %s",
  async (polynomial) => {
    const K = fieldOf(await numberField(polynomial));
    const [n, bound, reach] = [K.degree, 50, 9];
    const { high } = doubleEmbeddings(K);
    const at = (x, v) => x.reduce((sum, c, i) => sum + Number(c) * high[i * n + v], 0);
    const isShort = (x) => x.reduce((sum, _, v) => sum + (v < K.signature[0] ? 1 : 2) * at(x, v) ** 2, 0) < bound;
    let box = [[]];
    for (let i = 0; i < n; i++)
      box = box.flatMap((x) => Array.from({ length: 2 * reach + 1 }, (_, c) => [...x, BigInt(c - reach)]));
    const expected = box.filter((x) => x.slice(1).findLast(Boolean) > 0n && isShort(x) && norm(K, x) ** 2n === 1n);
    expect(expected.length).toBeGreaterThan(2);
    const { units } = smallUnits(K, decomposeT2(K), bound, 1e7);
    expect(units.filter(isShort).map(String).sort()).toEqual(expected.map(String).sort());
    expect(smallUnits(K, decomposeT2(K), 1e6, 100)).toBeUndefined();
  },
);
