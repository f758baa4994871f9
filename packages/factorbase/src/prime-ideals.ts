import { fieldOf, formatElement, type NumberField, primeGenerator, primeIdealsUpTo } from "@buchmann/field";
import { primeNorms } from "@buchmann/primes";
import { Control, InputError, LimitError, type RunOptions } from "@buchmann/runtime";

export const LARGEST_COUNTED_NORM = 10_000_000;
export const LARGEST_LISTED_NORM = 1_000_000;

/** A prime ideal, as `primeIdeals` lists it. */
export interface ListedPrimeIdeal {
  readonly norm: number;
  /** Two elements that generate the ideal, of which the first is the rational prime below it. */
  readonly generators: readonly [string, string];
  readonly ramificationIndex: number;
  readonly residueDegree: number;
}

function checkBound(bound: number, limit: number, verb: string): void {
  if (!Number.isInteger(bound) || bound < 0) {
    throw new InputError(`the bound must be an integer of 0 or more, not ${String(bound)}`);
  }
  if (bound > limit) throw new LimitError(`prime ideals are ${verb} up to norm ${limit}, and the bound is ${bound}`);
}

/** The number of prime ideals of norm at most `bound`. Rejects with a `LimitError` past 10⁷. */
export async function countPrimeIdeals(K: NumberField, bound: number, options: RunOptions = {}): Promise<number> {
  fieldOf(K);
  checkBound(bound, LARGEST_COUNTED_NORM, "counted");
  return (await primeNorms(K, bound + 1, new Control(options))).length;
}

/** The prime ideals of norm at most `bound`, by ascending norm. Rejects with a `LimitError` past 10⁶. */
export async function primeIdeals(
  K: NumberField,
  bound: number,
  options: RunOptions = {},
): Promise<ListedPrimeIdeal[]> {
  const field = fieldOf(K);
  checkBound(bound, LARGEST_LISTED_NORM, "listed");
  const control = new Control(options);
  const list: ListedPrimeIdeal[] = [];
  for (const P of await primeIdealsUpTo(field, bound, control)) {
    const generator = await control.step(() => formatElement(field, primeGenerator(field, P)));
    list.push({ norm: P.norm, generators: [`${P.p}`, generator], ramificationIndex: P.e, residueDegree: P.f });
  }
  return list;
}
