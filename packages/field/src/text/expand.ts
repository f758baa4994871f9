import { gcd } from "@buchmann/arith";
import { InputError, LimitError } from "@buchmann/runtime";
import { TEXT_LIMITS } from "./limits.ts";
import type { RationalPolynomial } from "./types.ts";

/** In products of machine words: a fraction of a second. Text within all other limits could otherwise take hours. */
const WORK_ALLOWED = 1e8;
const WORK_PER_OPERATION = 200;
const WORD = 1n << 64n;
const WORDS_ALWAYS_ALLOWED = Math.floor(TEXT_LIMITS.digits / 19.3);

const words = (n: bigint): number => (-WORD < n && n < WORD ? 1 : Math.ceil(n.toString(16).length / 16));

export const constant = (value: bigint): RationalPolynomial => ({
  coefficients: value ? [value] : [],
  denominator: 1n,
});

/** Arithmetic in ℚ[x] for one text, within the limits. Each operation takes the column to blame. */
export class Expansion {
  private work = 0;
  private tooLarge: bigint | undefined;

  add(a: RationalPolynomial, b: RationalPolynomial, sign: 1n | -1n, column: number): RationalPolynomial {
    const common = this.gcd(a.denominator, b.denominator, column);
    const [left, right] = [b.denominator / common, (sign * a.denominator) / common];
    const sum = this.convolve(a.coefficients, [left], column);
    this.convolve(b.coefficients, [right], column).forEach((term, i) => {
      sum[i] = (sum[i] ?? 0n) + term;
    });
    return this.reduce(sum, a.denominator * left, column);
  }

  multiply(a: RationalPolynomial, b: RationalPolynomial, column: number): RationalPolynomial {
    if (a.coefficients.length + b.coefficients.length - 2 > TEXT_LIMITS.degree) throw degreeLimit(column);
    return this.reduce(this.convolve(a.coefficients, b.coefficients, column), a.denominator * b.denominator, column);
  }

  divide(a: RationalPolynomial, { coefficients, denominator }: RationalPolynomial, column: number): RationalPolynomial {
    if (coefficients.length === 0) throw new InputError(`division by zero at column ${column}`);
    if (coefficients.length > 1) throw new InputError(`division by the variable at column ${column}: not a polynomial`);
    const sign = coefficients[0] < 0n ? -1n : 1n;
    return this.multiply(a, { coefficients: [sign * denominator], denominator: sign * coefficients[0] }, column);
  }

  power(base: RationalPolynomial, exponent: RationalPolynomial, column: number): RationalPolynomial {
    const value = exponent.coefficients[0] ?? 0n;
    if (exponent.coefficients.length > 1 || exponent.denominator !== 1n || value < 0n) {
      throw new InputError(`the exponent at column ${column} must be a whole number, 0 or more`);
    }
    if (BigInt(base.coefficients.length - 1) * value > TEXT_LIMITS.degree) throw degreeLimit(column);
    if (value > TEXT_LIMITS.exponent) {
      throw new LimitError(`the exponent at column ${column} is past the limit of ${TEXT_LIMITS.exponent}`);
    }
    if (value === 0n) return constant(1n);
    let result = base;
    for (const bit of value.toString(2).slice(1)) {
      result = this.multiply(result, result, column);
      if (bit === "1") result = this.multiply(result, base, column);
    }
    return result;
  }

  private charge(work: number, column: number): void {
    this.work += work;
    if (this.work > WORK_ALLOWED) {
      throw new LimitError(`the expression is past the limit on the work of expanding it, at column ${column}`);
    }
  }

  private gcd(a: bigint, b: bigint, column: number): bigint {
    if (a === 1n || b === 1n) return 1n;
    const [m, n] = [words(a), words(b)];
    // Euclid takes about 40 divisions for each word of the smaller number, each as slow as three products.
    this.charge(m * n + 120 * Math.min(m, n) * (Math.min(m, n) + 10), column);
    return gcd(a, b);
  }

  private convolve(a: readonly bigint[], b: readonly bigint[], column: number): bigint[] {
    if (a.length === 0 || b.length === 0) return [];
    const weight = (terms: readonly bigint[]) => terms.reduce((sum, term) => (term ? sum + words(term) + 6 : sum), 0);
    this.charge(weight(a) * weight(b) + WORK_PER_OPERATION + 8 * (a.length + b.length), column);
    const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
    for (let i = 0; i < a.length; i++) {
      if (a[i]) for (let j = 0; j < b.length; j++) if (b[j]) product[i + j] += a[i] * b[j];
    }
    return product;
  }

  private checkSize(n: bigint, column: number): void {
    const size = words(n);
    this.charge(size > 1 ? 10 * size : 0, column);
    if (size <= WORDS_ALWAYS_ALLOWED) return;
    this.tooLarge ??= 10n ** BigInt(TEXT_LIMITS.digits);
    if (n >= this.tooLarge || -n >= this.tooLarge) throw digitLimit(column);
  }

  private reduce(terms: bigint[], denominator: bigint, column: number): RationalPolynomial {
    while (terms.at(-1) === 0n) terms.pop();
    let common = denominator;
    for (const term of terms) if (term) common = this.gcd(common, term, column);
    const coefficients = common === 1n ? terms : terms.map((term) => term / common);
    for (const coefficient of coefficients) this.checkSize(coefficient, column);
    this.checkSize(denominator / common, column);
    return { coefficients, denominator: denominator / common };
  }
}

export const degreeLimit = (column: number): LimitError =>
  new LimitError(`the degree at column ${column} is past the limit of ${TEXT_LIMITS.degree}`);

export const digitLimit = (column: number): LimitError =>
  new LimitError(`the number at column ${column} is past the limit of ${TEXT_LIMITS.digits} digits`);
