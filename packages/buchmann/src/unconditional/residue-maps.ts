import { isPrime, modSmall, mulModSmall, powModSmall, residuesOf } from "@buchmann/arith";
import { type Field, PRIME_IDEAL_LIMIT } from "@buchmann/field";
import { rootsModulo } from "@buchmann/primes";
import { ensure, poll } from "@buchmann/runtime";
import { wideRoots } from "./wide-roots.ts";

/** Ring homomorphisms from the maximal order onto 𝔽_q, each by the images of the integral basis. */
export interface ResidueMaps {
  readonly q: number;
  readonly maps: readonly (readonly number[])[];
}

const SCREEN = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

const evaluate = (coefficients: readonly number[], x: number, q: number): number =>
  coefficients.reduceRight((value, c) => modSmall(mulModSmall(value, x, q) + c, q), 0);

/** The residue maps modulo each odd prime q ≡ 1 (mod p) that has any, without end. */
export function* residueMaps(K: Field, p: number): Generator<ResidueMaps, never> {
  const step = p === 2 ? 2 : 2 * p;
  for (let q = step + 1; ; q += step) {
    ensure(q < 2 ** 52, "an auxiliary prime is exact in a double");
    if (SCREEN.some((small) => modSmall(q, small) === 0) || powModSmall(2, q - 1, q) !== 1) continue;
    poll();
    const monic = residuesOf(K.monic, q);
    const [denominator] = residuesOf([K.basisDenominator], q);
    if (denominator === 0 || !isPrime(BigInt(q))) continue;
    const roots = q < PRIME_IDEAL_LIMIT ? rootsModulo(K.monic, [q])[0] : wideRoots(monic, q);
    if (roots.length === 0) continue;
    const inverse = powModSmall(denominator, q - 2, q);
    const basis = K.basis.map((row) => residuesOf(row, q));
    const maps = roots.map((root) => {
      ensure(evaluate(monic, root, q) === 0, "a root modulo an auxiliary prime is one");
      return basis.map((row) => mulModSmall(evaluate(row, root, q), inverse, q));
    });
    yield { q, maps };
  }
}
