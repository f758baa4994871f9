/** A polynomial over ℚ in lowest terms: Σ coefficients[i]·xⁱ / denominator. */
export interface RationalPolynomial {
  /** Constant term first, without trailing zeros: empty for the zero polynomial. */
  readonly coefficients: bigint[];
  /** Positive. */
  readonly denominator: bigint;
}

export interface ParsedPolynomial extends RationalPolynomial {
  /** A name that gp reads as a variable; "x" where the text has none. */
  readonly variable: string;
}
