import { bitLength } from "@buchmann/arith";
import type { StoredStep } from "@buchmann/certificate";
import { type Field, fromInteger, type Integral, idealProduct, multiply, type PrimeIdeal } from "@buchmann/field";
import { ensure } from "@buchmann/runtime";
import type { Word } from "../group/generators.ts";
import { storeInteger } from "./ledger.ts";

/**
 * The steps from the unit ideal to the generator that is printed for a word. They retrace `idealProduct`, which
 * squares once for each bit of the exponents: a multiplier that it uses at bit b leaves the factor's exponent ±2ᵇ.
 */
export function chainOf(K: Field, table: readonly PrimeIdeal[], word: Word): StoredStep[] {
  const isPrime = word.length === 1 && word[0][1] === 1n;
  const powers = word.map(([column, exponent]) => [table[column], exponent] as const);
  const factor = isPrime ? [] : idealProduct(K, powers).factor;
  ensure(
    word.every(([, exponent]) => exponent >= 0n),
    "a generator's word has no negative exponent",
  );
  const steps: StoredStep[] = [];
  let used = 0;
  for (let bit = Math.max(...word.map(([, exponent]) => bitLength(exponent))) - 1; bit >= 0; bit--) {
    const weight = 1n << BigInt(bit);
    let numerator: Integral = fromInteger(K, 1n);
    let denominator = 1n;
    for (; factor[used]?.[1] === -weight || factor[used]?.[1] === weight; used++) {
      const [base, exponent] = factor[used];
      ensure(exponent < 0n || base.every((c, i) => i === 0 || c === 0n), "a multiplier's denominator is rational");
      if (exponent < 0n) numerator = multiply(K, numerator, base);
      else denominator *= base[0];
    }
    const primes = word.filter(([, exponent]) => exponent & weight).map(([column]) => column);
    steps.push([primes.sort((a, b) => a - b), numerator.map(storeInteger), storeInteger(denominator)]);
  }
  ensure(used === factor.length, "every multiplier belongs to one squaring");
  return steps;
}
