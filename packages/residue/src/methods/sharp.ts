// The formulas and their names are those of docs/sharp-method.md.
import { EULER, Interval, LOG2, PI } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import { InputError } from "@buchmann/runtime";
import { logDiscriminant } from "../field/invariants.ts";
import { PrimeSums } from "../sums/prime-sums.ts";
import { sharpTerms } from "../sums/terms.ts";
import type { Estimator, Evaluation, Run } from "../types.ts";

/** Under GRH a true field never gives this. */
export const contradiction = (): InputError =>
  new InputError("the field's primes contradict its discriminant and signature: the description is wrong, or GRH is");

export interface SharpEstimator extends Estimator {
  /** `zeros` encloses B = ½ Σ 1/|ρ|². */
  evaluate(cutoff: number, run: Run): Promise<Evaluation & { readonly zeros: Interval }>;
}

/** Encloses log κ under GRH for ζ_K, for X ≥ 4. */
export function sharpEstimator(field: FieldDescription): SharpEstimator {
  const [r1, r2] = field.signature;
  const places = r1 + r2;
  // What G and H share: L/2 − n(C + log π)/2 − r₂ log 2.
  const shared = logDiscriminant(field).minus(EULER.plus(PI.log()).times(field.degree)).over(2).minus(LOG2.times(r2));
  const G = shared.plus(1).minus(LOG2.times(r1));
  const H = shared.negate().plus(1);
  const sums = new PrimeSums(field, sharpTerms);

  async function evaluate(X: number, run: Run) {
    const [logsOverNorms, logs, reciprocals] = await sums.below(X, run);
    const x = Interval.of(X);
    const T = x.log();
    const inverseRoot = x.sqrt().over(X);
    const S1 = logsOverNorms.minus(logs.over(X));
    const S2 = T.times(reciprocals).minus(logsOverNorms);

    const atZero = T.plus(1).times(places - 1);
    const M = T.minus(1).plus(G).minus(S1).plus(atZero.plus(H).over(X));
    if (M.upper < 0) throw contradiction();
    const trivial = Interval.of(places).over(x.minus(1));
    const [wide, narrow] = [inverseRoot.plus(1), inverseRoot.minus(1)];
    const lo = Math.max(0, M.minus(trivial.over(X)).over(wide.times(wide)).lower);
    const hi = M.over(narrow.times(narrow)).upper;

    const c = S2.plus(G).over(T).minus(T.log()).minus(EULER).plus(1);
    const k = inverseRoot.times(2).over(T);
    const enclosure = new Interval(
      c.minus(k.plus(1).times(hi).over(T)).lower,
      c.plus(k.minus(1).times(lo).plus(trivial.over(T)).over(T)).upper,
    );
    return { estimate: enclosure.midpoint, enclosure, zeros: new Interval(lo, hi) };
  }

  return { least: 4, decay: 0.5, evaluate };
}

/** log κ_K − log κ_k, from the two fields' own enclosures. */
export function sharpQuotientEstimator(field: FieldDescription, subfield: FieldDescription): Estimator {
  const [above, below] = [sharpEstimator(field), sharpEstimator(subfield)];
  return {
    ...above,
    async evaluate(X, run) {
      const enclosure = (await above.evaluate(X, run)).enclosure.minus((await below.evaluate(X, run)).enclosure);
      return { estimate: enclosure.midpoint, enclosure };
    },
  };
}
