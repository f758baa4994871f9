import type { ClassGroup, UnconditionalGroup, UnconditionalProof } from "buchmann";
import { showEnclosure, showGroup } from "../output/text.ts";

const CRITERIA = {
  minkowski: "Minkowski's bound, which assumes nothing",
  bach: "Bach's bound, under GRH",
  bdf: "the criterion of Belabas, Diaz y Diaz and Friedman, under GRH",
  steps: "the explicit formula with step functions (Grenié and Molteni), under GRH",
};

const METHODS: Readonly<Record<string, string>> = {
  sharp: "the explicit formula",
  "belabas-friedman": "Theorem 1 of Belabas and Friedman",
  "belabas-friedman-2": "Theorem 2 of Belabas and Friedman",
};

function withoutGrh({ minkowskiBound, regulatorBound, indexBound, classPrimes }: UnconditionalProof): string {
  const classes = classPrimes.length
    ? ` Characters at the primes of ĥ (${classPrimes.join(", ")}) show that no relation is missing.`
    : "";
  const units = indexBound > 1 ? ", and characters show that no prime up to that divides it" : "";
  return (
    `None of this needs GRH. Every prime ideal up to Minkowski's bound, ${minkowskiBound}, lies in the group that the ` +
    `base generates. R is at least ${Math.floor(100 * regulatorBound) / 100}, so R̂/R is at most ${indexBound}${units}.${classes}`
  );
}

/** The chain of proof, with this field's numbers. */
export function explain(group: ClassGroup | UnconditionalGroup): string[] {
  const { field, factorBase: base, halting, statistics } = group;
  const [r1, r2] = field.signature;
  const tested = group.assumes.includes("BPSW")
    ? " A prime above 2^64 in the discriminant passed BPSW, and was not proved."
    : "";
  const descent =
    base.generatingBound > base.bound
      ? "Each of them outside the working base has an exact relation that writes it in smaller prime ideals, so the"
      : "The";
  return [
    `The maximal order has discriminant ${field.discriminant} and ${group.rootsOfUnity} roots of unity. The signature ` +
      `is (${r1}, ${r2}), so the units have rank ${r1 + r2 - 1}.${tested}`,
    `The prime ideals of norm up to ${base.generatingBound} (there are ${base.generatingSize}) generate the class ` +
      `group, by ${CRITERIA[base.criterion]}. ${descent} working base (size ${base.size}, norms up to ${base.bound}) ` +
      "generates it too.",
    `The exact relations found on that base (${statistics.relations} in all) present a group of order ĥ = ` +
      `${group.classNumber} (${showGroup(group.invariants)}). It maps onto the class group, so h divides ĥ.`,
    `Products of relations that cancel are units. They span a subgroup of full rank with regulator R̂ in ` +
      `${showEnclosure(group.regulator)}, a whole multiple of R.`,
    `Under GRH, ${METHODS[halting.method] ?? halting.method} with cutoff ${halting.cutoff} encloses the residue of the ` +
      `zeta function. By the class number formula, log hR lies in ${showEnclosure(halting.logHR)}.`,
    `So the positive integer ĥR̂/hR lies in ${showEnclosure(halting.index)}. It is below 2, hence 1: h = ĥ, R = R̂, ` +
      "and the units are fundamental.",
    ...("unconditional" in group ? [withoutGrh(group.unconditional)] : []),
  ];
}
