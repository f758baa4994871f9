import { gcd } from "@buchmann/arith";
import { InputError } from "@buchmann/runtime";
import { constant, digitLimit } from "./expand.ts";
import { TEXT_LIMITS } from "./limits.ts";
import { shorten, type Token } from "./tokens.ts";
import type { RationalPolynomial } from "./types.ts";

const MOST_DECIMALS = 20;

/**
 * A number token's value. A decimal is taken only where it can hardly be a rounding, since 0.33 and 1/3 name different
 * fields: it has one decimal place, or is a fraction over a power of two.
 */
export function readNumber({ text, column }: Token): RationalPolynomial {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  if (whole.length + decimals.length + Number(exponent) > TEXT_LIMITS.digits) throw digitLimit(column);
  if (!decimals) return constant(BigInt(whole) * 10n ** BigInt(exponent));

  const refuse = (why: string) =>
    new InputError(`${shorten(text)} at column ${column} ${why}: write an integer or a fraction such as 1/3`);
  if (mantissa !== text || decimals.length > MOST_DECIMALS) throw refuse("may be rounded");
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) throw refuse("may hold a thousands separator");
  const [numerator, scale] = [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
  const common = gcd(numerator, scale);
  const denominator = scale / common;
  if (denominator > 10n && denominator % 5n === 0n) throw refuse("may be rounded");
  return { coefficients: numerator ? [numerator / common] : [], denominator };
}
