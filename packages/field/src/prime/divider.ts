import { divideSmall, kernelSmall, residuesOf, unitVector } from "@buchmann/arith";
import { applyMatrix, toIntegers } from "../element/doubles.ts";
import type { Field, PrimeIdeal } from "../types.ts";
import { centred, generatorResidues, kummerFactor, matrixModulo } from "./generator.ts";
import { dividesIndex } from "./primes-above.ts";

const dividers = new WeakMap<PrimeIdeal, readonly number[]>();

/** A nonzero element of O/pO that annihilates P. For P = (p, g(θ)), the cofactor of g in the polynomial is one. */
function annihilator(K: Field, P: PrimeIdeal): readonly number[] {
  const { p } = P;
  if (P.f === K.degree) return unitVector(K.degree, 0);
  if (dividesIndex(K, p)) return kernelSmall(matrixModulo(K, generatorResidues(K, P), p), p)[0];
  const [cofactor] = divideSmall(residuesOf(K.monic, p), kummerFactor(K, P), p);
  return residuesOf(applyMatrix(toIntegers(cofactor), K.powers), p);
}

/** An element τ with P⁻¹ = (1, τ/p). Multiplying by τ/p lowers the valuation at P by 1, and lowers no other. */
export function dividerOf(K: Field, P: PrimeIdeal): readonly number[] {
  let divider = dividers.get(P);
  if (divider === undefined) {
    divider = centred(annihilator(K, P), P.p);
    dividers.set(P, divider);
  }
  return divider;
}
