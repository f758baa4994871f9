import { type FieldDescription, polynomialSplitting } from "@buchmann/primes";
import { cached } from "./cached.ts";
import { residueDegrees } from "./prime/residue-degrees.ts";
import type { Field } from "./types.ts";

/** What the zeta function needs of a field. Always the same object, as tables of primes are cached on it. */
export const describeField = cached(
  (K: Field) => K,
  (K): FieldDescription => {
    const { degree, signature, discriminant, rootsOfUnity } = K;
    // A quadratic field has a polynomial of index 1.
    const [monic, divides] = degree === 2 ? [[-K.table[1][1][0], -K.table[1][1][1], 1n], 1n] : [K.monic, K.index];
    const splitting = polynomialSplitting(monic, { divides, degrees: (p) => residueDegrees(K, p) });
    return { degree, signature, discriminant, rootsOfUnity, splitting };
  },
);
