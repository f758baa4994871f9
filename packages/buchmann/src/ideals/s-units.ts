import { combineRows, divideBy, hermiteModulo, isPrime, productOf, solveCongruences } from "@buchmann/arith";
import {
  equalIdeals,
  type Field,
  formatElement,
  type Ideal,
  idealNorm,
  idealOf,
  idealOfPrime,
  multiplyIdeals,
  PRIME_IDEAL_LIMIT,
  type PrimeIdeal,
  primeGenerator,
  primesAbove,
  unitIdeal,
} from "@buchmann/field";
import { Control, InputError, LimitError, poll, type RunOptions } from "@buchmann/runtime";
import { computationOf, formatProducts } from "../result.ts";
import type { ClassGroup } from "../types.ts";
import { classOf, combineProducts, type FactoredIdeal, factorIdeal, generatorsOf } from "./factored.ts";
import { readGenerators } from "./read.ts";
import { simplify } from "./simplify.ts";
import type { IdealGenerators, SUnits } from "./types.ts";

const MOST_PRIMES = 200;
/** An S-unit whose norm has more digits than this stays a product. */
const MOST_NORM_DIGITS = 200;

function readPrimes(K: Field, entry: number | IdealGenerators): readonly PrimeIdeal[] {
  if (typeof entry === "number") {
    if (!Number.isSafeInteger(entry) || !isPrime(BigInt(entry))) throw new InputError(`${entry} in S is not a prime`);
    return primesAbove(K, entry);
  }
  const ideal = idealOf(K, readGenerators(K, entry));
  const p = ideal.rows[0][0];
  if (ideal.denominator === 1n && p >= PRIME_IDEAL_LIMIT) {
    throw new LimitError("the ideals of S must be prime, and lie above primes below 2^26");
  }
  const above = ideal.denominator === 1n && isPrime(p) ? primesAbove(K, Number(p)) : [];
  const found = above.filter((P) => equalIdeals(idealOfPrime(K, P), ideal));
  if (found.length === 0) throw new InputError(`the ideal (${String(entry).slice(0, 60)}) in S is not prime`);
  return found;
}

function multiplyOut(K: Field, primes: readonly PrimeIdeal[], exponents: readonly bigint[]): Ideal {
  let product = unitIdeal(K);
  for (const [j, P] of primes.entries()) {
    poll();
    for (let k = 0n; k < exponents[j]; k++) product = multiplyIdeals(K, product, idealOfPrime(K, P));
  }
  return product;
}

export async function sUnits(
  group: ClassGroup,
  given: readonly (number | IdealGenerators)[],
  options?: RunOptions,
): Promise<SUnits> {
  const computation = computationOf(group);
  const control = new Control(options);
  const { K } = computation;
  const { invariants } = computation.group;
  if (!Array.isArray(given)) throw new InputError("S must be a list of primes and prime ideals");
  const primes = await control.step(() => [...new Set(given.flatMap((entry) => readPrimes(K, entry)))]);
  if (primes.length > MOST_PRIMES) {
    throw new LimitError(`S has ${primes.length} prime ideals, past the limit of ${MOST_PRIMES}`);
  }
  const factored: FactoredIdeal[] = [];
  for (const P of primes) factored.push(await factorIdeal(computation, idealOfPrime(K, P), control));
  const classes = factored.map((ideal) => classOf(computation, ideal));
  const quotient = await control.step(() => divideBy({ invariants, images: [] }, classes).invariants);

  const trivial = primes.length === 0 ? [] : await solveCongruences(classes, invariants, control);
  const valuations = primes.length === 0 ? [] : await control.step(() => hermiteModulo(trivial, invariants[0] ?? 1n));
  const vectors = factored.map(({ vector }) => vector);
  const ideals = valuations.map((row) => ({
    factor: combineProducts(factored.map(({ factor }, j) => [factor, row[j]] as const)),
    vector: combineRows(row, vectors),
  }));
  const products = await generatorsOf(computation, ideals, control);
  const units = await control.step(() => {
    const generators = valuations.map((row, i) => {
      const logNorm = primes.reduce((sum, { p, f }, j) => sum + Number(row[j]) * f * Math.log(p), 0);
      const ideal = logNorm < MOST_NORM_DIGITS * Math.LN10 ? multiplyOut(K, primes, row) : undefined;
      return {
        product: products[i],
        logNorm,
        lattice: ideal && { basis: ideal.rows, norm: idealNorm(ideal).numerator },
      };
    });
    return formatProducts(K, simplify(computation, generators));
  });
  return {
    primes: primes.map((P) => [`${P.p}`, formatElement(K, primeGenerator(K, P))]),
    units,
    valuations,
    classGroup: { classNumber: productOf(quotient), invariants: quotient },
  };
}
