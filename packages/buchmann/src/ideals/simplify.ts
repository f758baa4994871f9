import { abs, entryBits, matrixProduct, reduceExactly } from "@buchmann/arith";
import { embeddings, type Field, type Integral, norm, type Product, reducedIdealBasis } from "@buchmann/field";
import type { Computation } from "../result.ts";
import { combineProducts } from "./factored.ts";
import { UnitLogs } from "./unit-logs.ts";

/** A generator is expanded if it has at most this many digits more than its norm makes necessary. */
const MOST_EXTRA_DIGITS = 60;

/** An integral ideal by any basis. */
export interface Lattice {
  readonly basis: readonly Integral[];
  readonly norm: bigint;
}

/** A generator of a principal integral ideal. */
export interface Generator {
  readonly product: Product;
  readonly logNorm: number;
  /** The ideal itself; undefined if it is too large to write down. */
  readonly lattice: Lattice | undefined;
}

/**
 * Finds a generator from the logarithms of its conjugates' moduli, without multiplying out any product: once each place
 * is divided by its modulus, the inequality of the means makes it a shortest vector of the ideal. A member with the
 * ideal's norm generates it, so the guess needs no trust.
 */
function findGenerator(K: Field, lattice: Lattice, logModuli: readonly number[]): Integral | undefined {
  const [real] = K.signature;
  const greatest = Math.max(...logModuli);
  const gaps = K.basis.map((_, j) => (greatest - logModuli[j < real ? j : (j + real) >> 1]) / Math.LN2);
  const weights = gaps.map((gap, j) => 2 ** (gap % 1) * (j < real ? 1 : Math.SQRT2));
  const basis = reducedIdealBasis(K, { rows: lattice.basis, denominator: 1n });
  const rows = matrixProduct(basis, embeddings(K, Math.ceil(Math.max(...gaps)) + 2 * K.degree + 64));
  const dropped = BigInt(Math.max(0, entryBits(rows) - 4 * Math.ceil(Math.max(...gaps)) - 1000));
  const weighted = rows.map((row, i) => [
    ...row.map((x, j) => (x << BigInt(Math.floor(gaps[j]))) >> dropped),
    ...basis[i],
  ]);
  if (!reduceExactly(weighted, weights)) return undefined;
  const element = weighted.map((row) => row.slice(K.degree)).find((member) => abs(norm(K, member)) === lattice.norm);
  return (element?.findLast((x) => x !== 0n) ?? 0n) < 0n ? element?.map((x) => -x) : element;
}

/** Divides each generator by the unit that leaves its conjugates nearly equal in size, and expands it if it is small. */
export function simplify({ K, fundamentalUnits }: Computation, generators: readonly Generator[]): Product[] {
  const units = fundamentalUnits.map(({ product }) => product);
  const logs = new UnitLogs(
    K,
    units,
    generators.map(({ product }) => product),
  );
  const localDegree = (v: number) => (v < K.signature[0] ? 1 : 2);
  return generators.map(({ product, logNorm, lattice }, i) => {
    const mean = BigInt(Math.round((logNorm / K.degree) * 2 ** 48)) << BigInt(logs.bits - 48);
    const values = logs.targets[i].values.map((log, v) => log - BigInt(localDegree(v)) * mean);
    const { exponents, rest } = logs.nearest({ values, error: 0n });
    const last = -rest.values.reduce((sum, log) => sum + log, 0n);
    const logModuli = [...rest.values, last].map((log, v) => logs.toNumber(log) / localDegree(v));
    const isSmall = lattice !== undefined && Math.max(...logModuli) < MOST_EXTRA_DIGITS * Math.LN10;
    const element = isSmall ? findGenerator(K, lattice, logModuli) : undefined;
    if (element !== undefined) return [[element, 1n]];
    return combineProducts([[product, 1n], ...units.map((unit, j) => [unit, -exponents[j]] as const)]);
  });
}
