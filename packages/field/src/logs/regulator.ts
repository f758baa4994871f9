import { abs, determinantRange, entryBits, matrixProduct, type Range, type Rows, rangeAccuracy } from "@buchmann/arith";
import type { Field, Integral } from "../types.ts";
import { LOG_ERROR, logarithms } from "./logarithms.ts";

/** The logarithms of products of powers of a list of elements. The list may grow; what was computed is kept. */
export class LogarithmTable {
  private logs: (readonly bigint[] | undefined)[] = [];
  /** The precision of what is kept. */
  bits = 0;

  constructor(
    private readonly K: Field,
    private readonly elements: readonly Integral[],
  ) {}

  /** `logarithms` of the products with these exponents, at `this.bits` ≥ `bits`, and a bound on each row's error. */
  of(exponents: Rows, bits: number): { logs: Rows; errors: bigint[] } {
    if (bits > this.bits) {
      this.bits = 32 * Math.ceil(bits / 32);
      this.logs = [];
    }
    const used: number[] = [];
    for (let i = 0; i < this.elements.length; i++) if (exponents.some((row) => row[i])) used.push(i);
    const missing = used.filter((i) => this.logs[i] === undefined);
    const elements = missing.map((i) => this.elements[i]);
    logarithms(this.K, elements, this.bits).forEach((row, j) => {
      this.logs[missing[j]] = row;
    });
    const left = exponents.map((row) => used.map((i) => row[i] ?? 0n));
    const right = used.map((i) => this.logs[i] ?? []);
    const zero = new Array<bigint>(this.K.signature[0] + this.K.signature[1] - 1).fill(0n);
    return {
      logs: used.length > 0 ? matrixProduct(left, right) : exponents.map(() => zero),
      errors: left.map((row) => LOG_ERROR * row.reduce((sum, exponent) => sum + abs(exponent), 0n)),
    };
  }

  /**
   * Encloses the regulator of as many units as the unit rank, to `accuracy` bits. Undefined if they are dependent: a
   * nonzero regulator is above 0.2 (Friedman, 1989), so an enclosure below ⅛ holds only 0.
   */
  regulator(units: Rows, accuracy: number): Range | undefined {
    for (let bits = entryBits(units) + accuracy + 12; ; bits = this.bits + (this.bits >> 1)) {
      const { logs, errors } = this.of(units, bits);
      const range = determinantRange(logs, errors, this.bits);
      if (rangeAccuracy(range) >= accuracy) return range;
      if (range.upper << 3n < 1n << BigInt(range.point)) return undefined;
    }
  }
}
