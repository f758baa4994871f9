import { isPrime, mod } from "@buchmann/arith";
import { doubleEmbeddings, fieldOf, idealNorm, norm, numberField } from "@buchmann/field";
import { Control, Random } from "@buchmann/runtime";
import { expect, test } from "vitest";
import { wideRoots } from "../src/classes/wide-roots.ts";
import { latticeOfPrime, primeAtRoot, rangeDescentJob, rootsAt } from "../src/index.ts";

const field = async (polynomial) => fieldOf(await numberField(polynomial));

test.each([2 ** 26 + 15, 2 ** 32 - 5, 2 ** 40 + 15])("all roots are found modulo %i", (q) => {
  expect(isPrime(BigInt(q))).toBe(true);
  const random = new Random(q);
  for (let count = 1; count <= 7; count++) {
    const roots = [q - 1, 0, q - 2, ...Array.from({ length: 4 }, () => Math.floor(random.fraction() * q))].slice(
      0,
      count,
    );
    const linear = (f, root) => [...f, 0n].map((c, i) => mod((f[i - 1] ?? 0n) - c * BigInt(root), BigInt(q)));
    // Each q is 3 modulo 4, so x² + 1 has no root.
    for (const rest of [[1n], [1n, 0n, 1n]]) {
      const f = [...roots, roots[0]].reduce(linear, rest).map(Number);
      expect(wideRoots(f, q).sort()).toEqual(roots.toSorted());
    }
  }
});

test("a prime past 2²⁶ is an ideal of its norm", async () => {
  const K = await field("x^3 - x^2 - 2*x - 8");
  const primes = [2 ** 32 - 65, 2 ** 32 - 17, 2 ** 32 - 5];
  const ideals = rootsAt(K, primes).flatMap((roots, i) => roots.map((root) => primeAtRoot(K, primes[i], root)));
  expect(ideals.length).toBeGreaterThan(0);
  for (const P of ideals) {
    const ideal = latticeOfPrime(K, P);
    expect(idealNorm(ideal).numerator).toBe(BigInt(P.p));
    for (const row of ideal.rows) expect(norm(K, row) % BigInt(P.p)).toBe(0n);
  }
});

test.each(["x^2 + 10000000000000000051", "x^4 - 12345*x + 678901"])("large primes descend: %s", async (polynomial) => {
  const K = await field(polynomial);
  const descent = rangeDescentJob.setup({ K, places: doubleEmbeddings(K), known: 1000, bound: 4e9 });
  for (const from of [1e5, 2 ** 26 - 1000, 4e9 - 2000]) {
    expect(rangeDescentJob.run(descent, [from, from + 2000], new Control())).toEqual([]);
  }
});

test("a prime whose class is new resists", async () => {
  // The classes of the ramified primes above 2, 3, 5 and 7 are independent, and every other prime is in their span.
  const K = await field("x^2 + 1365");
  const descent = rangeDescentJob.setup({ K, places: doubleEmbeddings(K), known: 1, bound: 500 });
  expect(rangeDescentJob.run(descent, [2, 501], new Control()).map(({ p }) => p)).toEqual([2, 3, 5, 7]);
});
