import { isPrime, modSmall, powModSmall } from "@buchmann/arith";
import type { Field } from "@buchmann/field";
import { primeAtRoot, rootsAt } from "@buchmann/relations";
import { ensure, poll } from "@buchmann/runtime";

/** Ring homomorphisms from the maximal order onto 𝔽_q, each by the images of the integral basis. */
export interface ResidueMaps {
  readonly q: number;
  readonly maps: readonly (readonly number[])[];
}

const SCREEN = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

/** The residue maps modulo primes q ≡ 1 (mod p) that have any, without end. */
export function* residueMaps(K: Field, p: number): Generator<ResidueMaps, never> {
  const step = p === 2 ? 2 : 2 * p;
  for (let q = step + 1; ; q += step) {
    ensure(q < 2 ** 52, "an auxiliary prime is exact in a double");
    if (SCREEN.some((small) => modSmall(q, small) === 0) || powModSmall(2, q - 1, q) !== 1) continue;
    poll();
    if (K.index % BigInt(q) === 0n || !isPrime(BigInt(q))) continue;
    const [roots] = rootsAt(K, [q]);
    if (roots.length > 0) yield { q, maps: roots.map((root) => primeAtRoot(K, q, root).residues) };
  }
}
