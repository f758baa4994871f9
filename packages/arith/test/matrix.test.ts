import {
  abs,
  combineRows,
  combineSmall,
  determinant,
  echelonSmall,
  hermiteModulo,
  kernelModulo,
  kernelSmall,
  largestSize,
  multiplyMatrices,
  reduceExactly,
  scalarMatrix,
  solveLinear,
  solveTriangular,
  transpose,
  ZeroDivisor,
} from "@buchmann/arith";
import { Random } from "@buchmann/runtime";
import { expect, test } from "vitest";

const random = new Random(1);
const matrix = (n, size) => scalarMatrix(n, 0n).map((row) => row.map(() => BigInt(random.below(2 * size + 1) - size)));

test("the determinant is multiplicative, and solves systems", () => {
  expect(
    determinant([
      [0n, 2n],
      [3n, 1n],
    ]),
  ).toBe(-6n);
  for (let n = 1; n < 9; n++) {
    const [a, b] = [matrix(n, 1000), matrix(n, 1)];
    expect(determinant(multiplyMatrices(a, b))).toBe(determinant(a) * determinant(b));
    const [x, denominator] = solveLinear(a, b[0]);
    expect(combineRows(x, a)).toEqual(b[0].map((c) => c * denominator));
  }
});

test("the Hermite form spans the same lattice, whatever the basis", () => {
  for (let n = 1; n < 9; n++) {
    const a = matrix(n, 20);
    const size = abs(determinant(a));
    const form = hermiteModulo(a, size);
    expect(determinant(form)).toBe(size);
    for (const row of a) expect(solveTriangular(form, row)).toBeDefined();
    expect(hermiteModulo([...multiplyMatrices(matrix(n, 5), a), ...a.toReversed()], 6n * size)).toEqual(form);
  }
});

test.each([2, 7, 67108859])("kernels modulo %i", (p) => {
  for (let round = 0; round < 20; round++) {
    const rows = Array.from({ length: 9 }, () => Array.from({ length: 5 }, () => random.below(p)));
    const kernel = kernelSmall(rows, p);
    expect(kernel.length + echelonSmall(rows, p).rows.length).toBe(9);
    for (const x of kernel) expect(combineSmall(x, rows, p)).toEqual([0, 0, 0, 0, 0]);
    const big = (vectors) => vectors.map((row) => row.map(BigInt));
    expect(kernelModulo(big(rows), BigInt(p))).toEqual(big(kernel));
  }
});

test("elimination modulo a composite reports a divisor", () => {
  expect(() => kernelModulo([[6n]], 15n)).toThrow(new ZeroDivisor(3n));
});

test.each([10n, 300n, 1200n])("LLL undoes row operations with %i-bit factors, and tracks the dual", (bits) => {
  const n = 8;
  const rows = scalarMatrix(n, 1n);
  for (let step = 0; step < 40; step++) {
    const [i, j] = [step % n, (step + 1 + random.below(n - 1)) % n];
    rows[i] = combineRows(
      [1n, (BigInt(random.below(1000)) << BigInt(random.below(Number(bits)))) / 7n],
      [rows[i], rows[j]],
    );
  }
  const original = rows.map((row) => row.slice());
  const dual = scalarMatrix(n, 1n);
  expect(reduceExactly(rows, new Array(n).fill(1), dual)).toBe(true);
  expect(largestSize(rows.flat())).toBe(1n);
  expect(multiplyMatrices(transpose(dual), rows)).toEqual(original);
});

test("LLL reports dependent rows", () => {
  expect(
    reduceExactly(
      [
        [2n, 4n],
        [3n, 6n],
      ],
      [1, 1],
    ),
  ).toBe(false);
});
