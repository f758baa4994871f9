import { abs, interpolate } from "@buchmann/arith";
import { LimitError } from "@buchmann/runtime";

/** Prime ideals in the working base, against the digits of the discriminant. */
const BASE_SIZES = [
  [4, 40],
  [12, 90],
  [20, 160],
  [30, 300],
  [40, 600],
  [50, 1100],
  [60, 2100],
  [70, 3700],
  [80, 6500],
  [90, 11_000],
] as const;
const LEAST_DIGITS_FOR_SIEVE = 21;
const MOST_DIGITS = 100;

export const digitsOf = (discriminant: bigint): number => abs(discriminant).toString().length;

/** Refuses a discriminant that the sieve could not finish in days. */
export function checkSieveReach(discriminant: bigint): void {
  const digits = digitsOf(discriminant);
  if (digits > MOST_DIGITS)
    throw new LimitError(`the discriminant has ${digits} digits, past the sieve's limit of ${MOST_DIGITS}`);
}

/** The number of prime ideals in the working base that suits the sieve. */
export function sieveBaseSize(discriminant: bigint): number {
  return interpolate(BASE_SIZES, digitsOf(discriminant));
}

/** Whether the sieve is the faster source of relations for the quadratic field of this discriminant. */
export function prefersSieve(discriminant: bigint): boolean {
  return digitsOf(discriminant) >= LEAST_DIGITS_FOR_SIEVE;
}

/** Large primes save sieving but make heavier relations, so they pay later than they do in factoring. */
export function largePrimesFor(digits: number): 1 | 2 {
  return digits < 56 ? 1 : 2;
}

/** Families that make a few milliseconds of work. */
export function familiesPerInput(digits: number): number {
  return Math.min(32, Math.ceil(2 ** ((56 - digits) / 5)));
}

/** Families in a row without progress, after which a search gives up. */
export function patience(digits: number): number {
  return Math.min(20_000, 1000 + Math.ceil(2 ** ((digits - 24) / 4)));
}
