/** Text past these limits is refused with a `LimitError`, before the work that it asks for is done. */
export const TEXT_LIMITS = {
  characters: 1_000_000,
  /** Numbers, names, operators and brackets. */
  symbols: 20_000,
  degree: 128,
  /** Of a coefficient, and of the common denominator. */
  digits: 20_000,
  exponent: 100_000,
  nesting: 100,
} as const;
