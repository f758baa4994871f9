import { abs, gcd, hermiteModulo } from "@buchmann/arith";
import {
  type Field,
  fromInteger,
  type Ideal,
  idealOf,
  invertIdeal,
  multiplyIdeals,
  norm,
  type PrimeIdeal,
  type Product,
  primesAbove,
  valuation,
} from "@buchmann/field";
import { primesBelow } from "@buchmann/primes";
import { poll } from "@buchmann/runtime";

type IdealPower = readonly [ideal: Ideal, exponent: bigint];

const leastInteger = ({ rows }: Ideal): bigint => rows[0][0];

/** Whether a product of powers of integral ideals is O. Common factors are split off until the ideals are coprime. */
function cancels(K: Field, powers: readonly IdealPower[]): boolean {
  const coprime: IdealPower[] = [];
  const pending = [...powers];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    poll();
    const [ideal, exponent] = next;
    if (exponent === 0n || leastInteger(ideal) === 1n) continue;
    let common = ideal;
    const position = coprime.findIndex(([other]) => {
      const integer = gcd(leastInteger(ideal), leastInteger(other));
      if (integer === 1n) return false;
      common = { rows: hermiteModulo([...ideal.rows, ...other.rows], integer), denominator: 1n };
      return leastInteger(common) !== 1n;
    });
    if (position < 0) {
      coprime.push(next);
      continue;
    }
    const [[other, otherExponent]] = coprime.splice(position, 1);
    const inverse = invertIdeal(K, common);
    pending.push([multiplyIdeals(K, ideal, inverse), exponent], [multiplyIdeals(K, other, inverse), otherExponent]);
    pending.push([common, exponent + otherExponent]);
  }
  return coprime.length === 0;
}

/**
 * Whether a product of powers is a unit, decided exactly and without factoring: by valuations above the primes below
 * `bound`, and by greatest common divisors of ideals for all that is left.
 */
export function isUnit(K: Field, product: Product, bound: number): boolean {
  const primes = Array.from(primesBelow(bound), BigInt);
  const valuations = new Map<PrimeIdeal, bigint>();
  const rough: IdealPower[] = [];
  for (const [base, exponent] of product) {
    poll();
    let rest = abs(norm(K, base));
    if (product.length === 1) return rest === 1n || exponent === 0n;
    for (let i = 0; i < primes.length && rest > 1n; i++) {
      if (rest % primes[i] !== 0n) continue;
      while (rest % primes[i] === 0n) rest /= primes[i];
      for (const P of primesAbove(K, Number(primes[i]))) {
        valuations.set(P, (valuations.get(P) ?? 0n) + exponent * BigInt(valuation(K, P, base)));
      }
    }
    if (rest === 1n) continue;
    const generators = [fromInteger(K, rest), base].map((numerator) => ({ numerator, denominator: 1n }));
    rough.push([idealOf(K, generators), exponent]);
  }
  return [...valuations.values()].every((sum) => sum === 0n) && cancels(K, rough);
}
