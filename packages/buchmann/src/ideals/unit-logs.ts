import {
  abs,
  bitLength,
  combineRows,
  entryBits,
  identityRows,
  type Rows,
  roundDivide,
  solveLinear,
} from "@buchmann/arith";
import { type Field, LogarithmTable, type Product } from "@buchmann/field";

/** The logarithms of an element at every place but the last, times 2^bits, and a bound on the error of each. */
export interface Logs {
  readonly values: readonly bigint[];
  readonly error: bigint;
}

function logsOfProducts(K: Field, products: readonly Product[], bits: number): Logs[] {
  const elements = [...new Set(products.flatMap((product) => product.map(([base]) => base)))];
  const positions = new Map(elements.map((element, i) => [element, i]));
  const exponents = products.map((product) => {
    const row = elements.map(() => 0n);
    for (const [base, exponent] of product) row[positions.get(base) as number] += exponent;
    return row;
  });
  const table = new LogarithmTable(K, elements);
  const { logs, errors } = table.of(exponents, bits);
  const dropped = BigInt(table.bits - bits);
  return logs.map((row, i) => ({ values: row.map((log) => log >> dropped), error: (errors[i] >> dropped) + 2n }));
}

const exponentBits = (products: readonly Product[]): number =>
  entryBits(products.map((product) => [product.reduce((sum, [, exponent]) => sum + abs(exponent), 0n)]));

/** The lattice of the logarithms of independent units, precise enough to place some given products in it. */
export class UnitLogs {
  readonly bits: number;
  readonly units: readonly Logs[];
  readonly targets: readonly Logs[];
  /** The inverse of the units' matrix, over `determinant`. */
  private readonly adjugate: Rows;
  private readonly determinant: bigint;

  constructor(K: Field, units: readonly Product[], targets: readonly Product[]) {
    const baseBits = entryBits(targets.flatMap((product) => product.map(([base]) => base)));
    this.bits = exponentBits(units) + exponentBits(targets) + bitLength(BigInt(baseBits)) + 2 * units.length + 90;
    const logs = logsOfProducts(K, [...units, ...targets], this.bits);
    this.units = logs.slice(0, units.length);
    this.targets = logs.slice(units.length);
    const matrix = this.units.map(({ values }) => values);
    const solutions = identityRows(units.length).map((row) => solveLinear(matrix, row));
    const determinant = solutions[0]?.[1] ?? 1n;
    this.adjugate = solutions.map(([row]) => (determinant < 0n ? row.map((x) => -x) : row));
    this.determinant = abs(determinant);
  }

  /** The exponents of a unit near the target, and the logarithms of the target over that unit. */
  nearest(target: Logs): { exponents: bigint[]; rest: Logs } {
    if (this.units.length === 0) return { exponents: [], rest: target };
    const exponents = combineRows(target.values, this.adjugate).map((x) => roundDivide(x, this.determinant));
    const terms = [target, ...this.units];
    const weights = [1n, ...exponents.map((exponent) => -exponent)];
    const values = combineRows(
      weights,
      terms.map(({ values }) => values),
    );
    return {
      exponents,
      rest: { values, error: terms.reduce((sum, { error }, i) => sum + abs(weights[i]) * error, 0n) },
    };
  }

  /**
   * The exponents of a target that is a unit, up to a root of unity; undefined if it is not in the lattice. The
   * quotient is proved to have all its logarithms below 2⁻⁴⁰·n, while a unit of infinite order has a conjugate of
   * modulus at least 2^(1/4n) (Dimitrov, 2019).
   */
  locate(target: Logs): bigint[] | undefined {
    const { exponents, rest } = this.nearest(target);
    const tolerance = 1n << BigInt(this.bits - 40);
    return rest.values.every((log) => abs(log) + rest.error < tolerance) ? exponents : undefined;
  }

  toNumber(log: bigint): number {
    return Number(log >> BigInt(this.bits - 48)) / 2 ** 48;
  }
}
