// Link 2: the base generates the class group.
import { CRITERIA, type GeneratingBound, provesGeneration } from "@buchmann/factorbase";
import type { PrimeIdeal } from "@buchmann/field";
import { type FieldDescription, primeNorms } from "@buchmann/primes";
import type { Control } from "@buchmann/runtime";
import { LIMITS } from "../format.ts";
import { readEach, readList, readSmall, reject } from "../read.ts";
import type { FactoredElement } from "./elements.ts";

/** The prime ideals that follow the base each occur once in an element whose other factors come before them. */
export function checkDescents(list: unknown, baseSize: number, elements: readonly FactoredElement[]) {
  return readEach(readList(list, "descents"), "descents", (entry, k) => {
    const element = elements[readSmall(entry, "the position of an element", 0, elements.length - 1)];
    if (element.columns.at(-1) !== baseSize + k || element.exponents.at(-1) !== 1) {
      reject(`the element does not express primes[${baseSize + k}] by earlier prime ideals`);
    }
    return element;
  });
}

/** Distinct prime ideals generate if they are as many, up to a proved bound, as the field has. */
export async function checkGeneration(
  field: FieldDescription,
  stated: { readonly criterion: unknown; readonly bound: unknown },
  covered: readonly PrimeIdeal[],
  control: Control,
): Promise<GeneratingBound> {
  const criterion = CRITERIA.find((name) => name === stated.criterion);
  if (criterion === undefined) reject(`criterion must be one of ${CRITERIA.join(", ")}`);
  const bound = readSmall(stated.bound, "bound", 1, LIMITS.bound);
  // In stages, so that a short list with a huge bound costs little.
  for (let reach = 0; reach < bound; ) {
    reach = Math.min(bound, Math.max(1 << 14, 4 * reach));
    const { length } = await primeNorms(field, reach + 1, control);
    const count = covered.filter(({ norm }) => norm <= reach).length;
    if (count !== length) {
      reject(`a prime ideal is missing: ${length} have norm at most ${reach}, and base and descents cover ${count}`);
    }
  }
  if (!(await provesGeneration(field, criterion, bound, control))) {
    reject(`the criterion ${criterion} does not prove that the prime ideals of norm at most ${bound} generate`);
  }
  return { criterion, bound, assumes: criterion === "minkowski" ? [] : ["GRH"] };
}
