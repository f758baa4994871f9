import { Control, Random } from "@buchmann/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { determinantBits } from "../src/cokernel/hadamard.ts";
import { inKernel, matrixProduct, productOf, RelationLattice, solveCongruences } from "../src/cokernel/index.ts";
import { wordPrime } from "../src/cokernel/modular.ts";
import { abs, bitLength } from "../src/integer/index.ts";
import { determinant } from "../src/matrix/index.ts";

const sparse = (row) => {
  const columns = row.flatMap((entry, j) => (entry ? [j] : []));
  return { columns, exponents: columns.map((j) => row[j]) };
};
const big = (rows) => rows.map((row) => row.map(BigInt));

/** Random rows x of the lattice on which each (weights, modulus) pair gives x·weights ≡ 0. Weight i of pair i is 1. */
function plantedRows(size, count, moduli, random) {
  const weights = moduli.map((m) => Array.from({ length: size }, () => random.below(m)));
  return Array.from({ length: count }, (_, i) => {
    const row = new Array(size).fill(0);
    row[i % size] = 1;
    for (let k = 0; k < 7; k++) row[Math.floor(size * random.fraction() ** 2)] += random.below(2) ? 1 : -1;
    moduli.forEach((m, j) => {
      const rest = row.reduce((sum, x, c) => (c < moduli.length ? sum : sum + x * weights[j][c]), 0);
      row[j] = (-rest % m) + m * (random.below(3) - 1);
    });
    return sparse(row);
  });
}

test.each([
  [12, [6, 2]],
  [60, [1001]],
  [80, new Array(14).fill(2)],
  [400, [360, 12, 4]],
])("a planted quotient on %i columns is recovered, with its dependencies", async (size, moduli) => {
  const rows = plantedRows(size, size + 45, moduli, new Random(size));
  const lattice = new RelationLattice(size, new Control({ workers: 1 }));
  expect((await lattice.add(rows.slice(0, size - 3))).length).toBeGreaterThanOrEqual(3);
  expect(await lattice.add(rows.slice(size - 3, size + 25))).toEqual([]);
  await lattice.add(rows.slice(size + 25));
  const { invariants, images } = await lattice.quotient();
  expect(invariants).toEqual(moduli.map(BigInt));
  const all = images();
  for (const { columns, exponents } of rows) {
    const [sum] = matrixProduct(
      big([exponents]),
      columns.map((c) => all[c]),
    );
    expect(sum.map((x, i) => x % invariants[i])).toEqual(moduli.map(() => 0n));
  }
  const dependencies = await lattice.dependencies(100);
  expect(dependencies).toHaveLength(45);
  expect(inKernel(dependencies, rows)).toBe(true);
  expect(inKernel([dependencies[0].with(0, dependencies[0][0] + 1n)], rows)).toBe(false);

  const fewer = new RelationLattice(size, new Control({ workers: 1 }));
  await fewer.add((await lattice.essentialRows()).map((i) => rows[i]));
  expect(fewer.rowCount).toBeLessThan(rows.length - 20);
  expect((await fewer.quotient()).invariants).toEqual(invariants);
});

test("a square matrix has a quotient of order |det|, below the determinant bound", async () => {
  const square = fc.integer({ min: 1, max: 14 }).chain((n) => {
    const list = (item) => fc.array(item, { minLength: n, maxLength: n });
    return list(list(fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -9999, max: 9999 }))));
  });
  const property = fc.asyncProperty(square, async (matrix) => {
    const order = abs(determinant(big(matrix)));
    const lattice = new RelationLattice(matrix.length, new Control({ workers: 1 }));
    expect((await lattice.add(matrix.map(sparse))).length > 0).toBe(order === 0n);
    if (order === 0n) return;
    expect(productOf((await lattice.quotient()).invariants)).toBe(order);
    expect(determinantBits(matrix) - bitLength(order)).toBeGreaterThanOrEqual(0);
    expect(determinantBits(matrix) - bitLength(order)).toBeLessThan(4);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test("an index that the first word prime divides is found all the same", async () => {
  const lattice = new RelationLattice(1, new Control());
  await lattice.add([sparse([wordPrime(0)])]);
  expect(await lattice.add([])).toEqual([]);
  expect((await lattice.quotient()).invariants).toEqual([BigInt(wordPrime(0))]);
});

test("the solutions of a congruence with a huge modulus come out as a short basis", async () => {
  // 4^1500 and 8^1500 are far below this modulus, so the lattice is very uneven on the way.
  const modulus = 2n ** 1279n - 1n;
  const elements = Array.from({ length: 12 }, (_, i) => [BigInt(i + 3) ** 1500n % modulus]);
  const solutions = await solveCongruences(elements, [modulus], new Control());
  expect(abs(determinant(solutions))).toBe(modulus);
  expect(matrixProduct(solutions, elements).every(([x]) => x % modulus === 0n)).toBe(true);
  expect(Math.max(...solutions.flat().map(bitLength))).toBeLessThan(150);
});

test("eliminations that overlap in one thread leave each other alone", async () => {
  const quotientOf = async (size, modulus) => {
    const lattice = new RelationLattice(size, new Control({ workers: 1 }));
    await lattice.add(plantedRows(size, size + 45, [modulus], new Random(size)));
    return (await lattice.quotient()).invariants;
  };
  const quotients = await Promise.all([quotientOf(300, 77), quotientOf(40, 12), quotientOf(500, 1001)]);
  expect(quotients).toEqual([[77n], [12n], [1001n]]);
});
