import { abs } from "@buchmann/arith";
import { Control, Random } from "@buchmann/runtime";
import { expect, test } from "vitest";
import {
  buildField,
  doubleEmbeddings,
  Factorizer,
  multiply,
  norm,
  primeIdealsUpTo,
  primesAbove,
  valuation,
} from "../src/index.ts";

async function prepare(polynomial, tableOf = () => []) {
  const K = await buildField(polynomial, new Control());
  const table = await tableOf(K);
  return { K, table, factorizer: new Factorizer(K, doubleEmbeddings(K).high, table) };
}

test.each(["x^2 - 2", "x^5 - 3*x + 11", "x^7 - 70*x + 31"])("the norm is enclosed, closely: %s", async (polynomial) => {
  const { K, factorizer } = await prepare(polynomial);
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const x = K.basis.map(() => random.below(2e6) - 1e6);
    const { lower, upper } = factorizer.normRange(x);
    const size = Number(abs(norm(K, x.map(BigInt))));
    expect(lower <= size && size <= upper && upper < 1.001 * lower).toBe(true);
  }
});

test("the norm is enclosed where an embedding cancels", async () => {
  const { factorizer } = await prepare("x^2 - 2");
  const { lower, upper } = factorizer.normRange([1023286908188737, 723573111879672]);
  expect(lower <= 1 && 1 <= upper).toBe(true);
});

test("a wrong guess at the norm makes no relation", async () => {
  const { factorizer } = await prepare("x^2 + 5", (K) => primeIdealsUpTo(K, 50, new Control()));
  const factor = (normPrimes) => factorizer.factor([7, 1], normPrimes, 100);
  expect(factor([2, 3, 3, 3]).exponents).toEqual([3, 1]);
  for (const wrong of [[3, 3, 3], [2, 3, 3], [2, 2, 3, 3, 3], [2, 3, 3, 3, 7], []])
    expect(factor(wrong)).toBeUndefined();
});

const PRIMES = [2, 3, 5, 7, 11, 13, 31, 8209];

test.each([
  ["index divisors", "x^3 - x^2 - 2*x - 8"],
  ["wild ramification", "x^4 - 250"],
  ["primes of higher degree", "Q(zeta_15)"],
  ["powers beyond a word", "x^2 + 7"],
])("factors have their true valuations, with %s", async (_, polynomial) => {
  const { K, table, factorizer } = await prepare(polynomial, (K) => PRIMES.flatMap((p) => primesAbove(K, p)));
  const random = new Random(1);
  const factorsOf = (a) => {
    const columns = [...table.keys()].filter((column) => valuation(K, table[column], a) > 0);
    return { columns, exponents: columns.map((column) => valuation(K, table[column], a)) };
  };
  const normPrimesOf = ({ columns, exponents }) =>
    columns.flatMap((column, j) => new Array(table[column].f * exponents[j]).fill(table[column].p));
  const isSmooth = (a) => abs(norm(K, a)) === normPrimesOf(factorsOf(a)).reduce((n, p) => n * BigInt(p), 1n);
  const smooth = Array.from({ length: 100 }, () => K.basis.map(() => BigInt(random.below(5) - 2))).filter(
    (a) => a.some(Boolean) && abs(norm(K, a)) > 1n && isSmooth(a),
  );
  smooth.push(K.powers[0].map((x) => 8209n * x));
  const pairs = ({ columns, exponents }) => new Map(columns.map((column, j) => [column, exponents[j]]));

  for (const base of smooth.slice(-6)) {
    for (let a = base; a.every((x) => abs(x) < 2n ** 48n); a = multiply(K, a, base)) {
      const x = a.map(Number);
      const truth = factorsOf(a);
      expect(pairs(factorizer.factor(x, normPrimesOf(truth), table.length))).toEqual(pairs(truth));
      expect(factorizer.factor(x, normPrimesOf(truth), truth.columns.at(-1))).toBeUndefined();
      if (a === base) expect(factorizer.confirms(x, truth)).toBe(true);
      for (const change of [-1, 1]) {
        const exponents = truth.exponents.with(0, truth.exponents[0] + change);
        expect(factorizer.confirms(x, { ...truth, exponents })).toBe(false);
      }
    }
  }
});
