import { abs, bitLength } from "@buchmann/arith";
import {
  type Field,
  type Ideal,
  type Integral,
  idealNorm,
  idealValuation,
  norm,
  type PrimeIdeal,
  reducedIdealBasis,
  valuation,
} from "@buchmann/field";
import { type Control, ensure } from "@buchmann/runtime";
import { enumerateMembers } from "./short-members.ts";
import { sieveForms } from "./sieve-forms.ts";
import type { CofactorProblem, Proposal } from "./types.ts";

/** An exact equality (element) = I·∏ primes[position]^exponent. */
export interface Cofactor {
  readonly element: Integral;
  readonly powers: readonly (readonly [position: number, exponent: number])[];
  /** A reduced basis of I, found on the way. */
  readonly basis: readonly Integral[];
}

/** Past this size of a quadratic discriminant, norms are too long for the search kernel's trial division. */
const SIEVE_FROM_BITS = 110;

/** The element is in I, so (element)/I is integral. It is a product of these powers if they make up all of its norm. */
function prove(
  { K, ideal, idealNorm, basis, primes }: CofactorProblem,
  positionsAbove: ReadonlyMap<number, readonly number[]>,
  { element, primes: suspects }: Proposal,
): Cofactor | undefined {
  const powers: [number, number][] = [];
  const wanted = abs(norm(K, element)) / idealNorm;
  let product = 1n;
  for (const p of new Set(suspects)) {
    if (wanted % BigInt(p) !== 0n) continue;
    for (const position of positionsAbove.get(p) ?? []) {
      const P = primes[position];
      const exponent = valuation(K, P, element) - idealValuation(K, P, ideal);
      if (exponent > 0) powers.push([position, exponent]);
      product *= BigInt(p) ** BigInt(P.f * exponent);
    }
  }
  return product === wanted ? { element, powers, basis } : undefined;
}

/**
 * A member of an integral ideal of any size whose cofactor is a product of the given prime ideals; undefined if bounded
 * effort finds none. The ideal's own norm is never factored.
 */
export async function smoothCofactor(
  K: Field,
  ideal: Ideal,
  primes: readonly PrimeIdeal[],
  control: Control,
): Promise<Cofactor | undefined> {
  ensure(ideal.denominator === 1n, "the ideal is integral");
  const positionsAbove = new Map<number, number[]>();
  for (const [position, { p }] of primes.entries()) positionsAbove.set(p, [...(positionsAbove.get(p) ?? []), position]);
  const rationalPrimes = [...positionsAbove.keys()].sort((p, q) => p - q);
  const basis = await control.step(() => reducedIdealBasis(K, ideal));
  const problem = { K, ideal, idealNorm: idealNorm(ideal).numerator, basis, primes, rationalPrimes };

  const isLargeQuadratic = K.degree === 2 && bitLength(abs(K.discriminant)) >= SIEVE_FROM_BITS;
  const rounds = isLargeQuadratic ? sieveForms(problem) : enumerateMembers(problem);
  for (let proposals: readonly Proposal[] = [{ element: basis[0], primes: rationalPrimes }]; ; ) {
    for (const proposal of proposals) {
      const cofactor = await control.step(() => prove(problem, positionsAbove, proposal));
      if (cofactor !== undefined) return cofactor;
    }
    const round = await control.step(() => rounds.next());
    if (round.done) return undefined;
    proposals = round.value;
  }
}
