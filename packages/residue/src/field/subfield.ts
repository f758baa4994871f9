import { type FieldDescription, smallPrimeTypes } from "@buchmann/primes";
import { type Control, InputError } from "@buchmann/runtime";

const PRIMES_COMPARED_BELOW = 200;

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(`the second field is not a subfield: ${fault}`);
}

/** Each prime ideal lies above one of the subfield, whose residue degree divides its own. */
async function comparePrimes(field: FieldDescription, subfield: FieldDescription, control: Control): Promise<void> {
  const bound = PRIMES_COMPARED_BELOW * PRIMES_COMPARED_BELOW;
  const above = await smallPrimeTypes(field, bound, control);
  const below = await smallPrimeTypes(subfield, bound, control);
  above.primes.forEach((p, i) => {
    const fits = above.types[i].every((f) => below.types[i].some((lower) => f % lower === 0));
    demand(fits, `its residue degrees above ${p} do not divide the field's`);
  });
}

/**
 * Refuses a subfield that is none, and returns whether it is proved to be one. Two bare descriptions allow only
 * necessary conditions. These include |r_K − r_k| ≤ n_K − n_k, which is all that the error bounds ask of the pair.
 */
export async function checkSubfield(field: FieldDescription, subfield: FieldDescription, control: Control) {
  if (subfield.degree === 1) return true;
  const index = field.degree / subfield.degree;
  const [real, subfieldReal] = [field.signature[0], subfield.signature[0]];
  demand(Number.isInteger(index), `its degree ${subfield.degree} does not divide ${field.degree}`);
  demand(index === 1 ? real === subfieldReal : real <= index * subfieldReal, "its number of real places does not fit");
  demand(field.rootsOfUnity % subfield.rootsOfUnity === 0, "it has roots of unity that the field lacks");
  const divides = field.discriminant % subfield.discriminant ** BigInt(index) === 0n;
  demand(divides, `its discriminant to the power ${index} does not divide the field's`);

  const timeout = Math.max(1e-3, (control.deadline - Date.now()) / 1000);
  const embeds = await field.hasSubfield?.(subfield, { signal: control.signal, workers: control.workers, timeout });
  demand(embeds !== false, "its polynomial has no root in the field");
  if (embeds === undefined) await comparePrimes(field, subfield, control);
  return embeds === true;
}
