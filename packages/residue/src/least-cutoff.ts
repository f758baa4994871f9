import { InputError } from "@buchmann/runtime";
import { logOfDecimal, parseDecimal } from "./decimal.ts";
import { THEOREM_CONSTANT, theoremBound } from "./methods/error-bounds.ts";
import { discriminantZeroSum } from "./methods/zero-sums.ts";
import { checkRange, DEFAULT_ERROR, leastBelow } from "./ranges.ts";

export interface CutoffQuery {
  /** The discriminant or a bound on it, as an integer or a decimal string such as `"1e200"`. Its sign is ignored. */
  readonly discriminant: bigint | string;
  readonly degree: number;
  /** The default is ½ log 2. */
  readonly error?: number;
  /** In place of Theorem 1's 2.324, and no smaller. The paper's Table 1 was computed with 2.325. */
  readonly constant?: number;
}

/** Past this, doubles no longer tell the bounds at neighbouring integers apart. */
const LARGEST_CUTOFF = 1e12;

/**
 * The least integer X at which Theorem 1 of Belabas and Friedman, with the Remark's β, bounds |log κ − f_K(X)| below
 * the error.
 *
 * @example
 * leastCutoff({ discriminant: "1e20", degree: 6 }); // 6845
 */
export function leastCutoff(query: CutoffQuery): number {
  const { discriminant, degree, error = DEFAULT_ERROR, constant = THEOREM_CONSTANT } = query;
  const size = parseDecimal(typeof discriminant === "bigint" ? `${discriminant}` : discriminant, "the discriminant");
  const L = size.digits === "" ? undefined : logOfDecimal(size);
  if (L === undefined || L.upper < Math.log(3)) throw new InputError("the discriminant must be at least 3 in size");
  if (!Number.isSafeInteger(degree) || degree < 2) {
    throw new InputError(`the degree must be an integer of at least 2, not ${degree}`);
  }
  checkRange("the constant", constant, THEOREM_CONSTANT, 100);
  const zeros = discriminantZeroSum(L).upper;
  return leastBelow((X) => theoremBound(zeros, degree - 1, X, constant).upper, error, 10, LARGEST_CUTOFF);
}
