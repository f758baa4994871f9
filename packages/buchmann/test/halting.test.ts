// The oracle, and the proof that the base generates, are all that stand between a bad set of relations and the result.
import { buildField, multiply, norm, parseElement } from "@buchmann/field";
import { planSearch } from "@buchmann/relations";
import { Control, TimeoutError } from "@buchmann/runtime";
import { expect, test } from "vitest";
import { quotientRelation } from "../../relations/src/lattice/free-relations.ts";
import { solve } from "../src/driver.ts";
import { classGroup, numberField } from "../src/public.ts";

const holds = ({ lower, upper }, value) => Number(lower) <= value && value <= Number(upper);

/** Solves with every relation passed through `spoil`, until the oracle has answered `answers` times. */
async function solveSpoiled(K, spoil, answers, control = new Control({ workers: 1 })) {
  const seen = new Set();
  const honest = planSearch(K, { source: "lattice" }, true);
  const open = async (...given) => {
    const source = await honest.open(...given);
    const collect = source.collect.bind(source);
    source.collect = async (request) => (await collect(request)).map((r) => (seen.size < answers ? spoil(r) : r));
    return source;
  };
  const onProgress = ({ index }) => index && seen.add(index);
  return solve(K, { onProgress, factorBase: { size: 30 } }, control, { ...honest, open });
}

/** Divides by (2) = 𝔭𝔭′, the first two columns of ℚ(√−23), where that makes the first exponent even. */
function evenInFirstColumn(relation) {
  if ((relation.exponents[relation.columns.indexOf(0)] ?? 0) % 2 === 0) return relation;
  const two = { elements: [{ coordinates: [2n, 0n], primes: [2] }], powers: [1], columns: [0, 1], exponents: [1, 1] };
  return quotientRelation(relation, two);
}

test("a relation lattice of index 2 is refused", async () => {
  const K = await buildField("x^2 + 23", new Control());
  const { monitor, group } = await solveSpoiled(K, evenInFirstColumn, 3);
  expect(monitor.indices.length).toBeGreaterThan(3);
  for (const index of monitor.indices.slice(1, 3)) expect([holds(index, 2), holds(index, 1)]).toEqual([true, false]);
  expect(group.invariants).toEqual([3n]);
});

test("a unit group of index 2 is refused", async () => {
  // The fundamental unit has norm −1, so elements of positive norm give every relation, but only its square.
  const K = await buildField("x^2 - 226", new Control());
  const unit = parseElement(K, "x + 15").numerator;
  const positive = (element) =>
    norm(K, element.coordinates) > 0n ? element : { ...element, coordinates: multiply(K, element.coordinates, unit) };
  const spoil = (relation) => ({ ...relation, elements: relation.elements.map(positive) });
  const { monitor, group, regulator } = await solveSpoiled(K, spoil, 3);
  expect(monitor.indices.length).toBeGreaterThan(3);
  for (const index of monitor.indices.slice(1, 3)) expect([holds(index, 2), holds(index, 1)]).toEqual([true, false]);
  expect(group.invariants).toEqual([8n]);
  expect(Number(regulator.lower) / 2 ** regulator.point).toBeCloseTo(Math.log(15 + Math.sqrt(226)), 12);
});

test("nothing but the oracle ends the loop", async () => {
  const K = await buildField("x^2 + 23", new Control());
  const control = new Control({ workers: 1, timeout: 0.5 });
  const outcome = await solveSpoiled(K, evenInFirstColumn, Infinity, control).catch((error) => error);
  expect(outcome).toBeInstanceOf(TimeoutError);
});

test("a false relation that makes ĥ too small fails loudly", async () => {
  const K = await buildField("x^2 + 3299", new Control());
  let column = 0;
  const forged = (relation) => ({ ...relation, columns: [column++ % 30], exponents: [1] });
  await expect(solveSpoiled(K, forged, Infinity)).rejects.toThrow(/hR/);
});

test.each([
  ["x^2 + 30030", { bound: 5 }, [8n, 2n, 2n, 2n, 2n]],
  ["x^2 + 3299", { primes: [3] }, [9n, 3n]],
  ["x^3 - 182", { size: 1 }, [3n, 3n, 3n]],
  ["x^2 + 5", { bound: 0 }, [2n]],
])("in %s the base %o does not generate, and is caught", async (polynomial, factorBase, invariants) => {
  const group = await classGroup(await numberField(polynomial), { factorBase });
  expect(group.invariants).toEqual(invariants);
  expect(group.factorBase.initialGenerates).toBe(false);
  expect(group.factorBase.size).toBeGreaterThan(group.factorBase.initialSize);
});

test.each([
  ["x^2 - x + 227", [3n]],
  ["x^4 - 2*x^3 + 11*x^2 - 10*x + 118", [6n]],
])("in %s, a large ramified prime in the base gets a relation of its own", async (polynomial, invariants) => {
  const group = await classGroup(await numberField(polynomial), { factorBase: { bound: 2000 }, timeout: 60 });
  expect([group.invariants, group.factorBase.size]).toEqual([invariants, group.factorBase.initialSize]);
});
