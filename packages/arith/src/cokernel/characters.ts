import { type Control, Random } from "@buchmann/runtime";
import { abs, mod } from "../integer/index.ts";
import type { DenseRows } from "./modular.ts";
import { columnsOf, identityRows, matrixProduct, type Rows } from "./packed.ts";
import { smithModulo } from "./smith.ts";
import { solveScaled } from "./solve.ts";

/** An isomorphism from a quotient of ℤⁿ onto ⊕ ℤ/invariants[i], which takes unit vector j to images[j]. */
export interface Presentation {
  /** Largest first, without ones. */
  readonly invariants: readonly bigint[];
  readonly images: Rows;
}

export const productOf = (factors: readonly bigint[]): bigint => factors.reduce((product, x) => product * x, 1n);

/**
 * The quotient of ℤⁿ by the rows of a nonsingular matrix A.
 *
 * Each vector v gives a character x ↦ xA⁻¹v of the quotient, with values in ℚ/ℤ. A few random ones separate its
 * elements, and that is proved when their joint image has order |det A|.
 */
export async function presentSquare(matrix: DenseRows, control: Control): Promise<Presentation> {
  const size = matrix.length;
  if (size === 0) return { invariants: [], images: [] };
  const random = new Random(size);
  for (let count = 10; ; count *= 3) {
    const randomVector = () => matrix.map(() => BigInt(random.below(61) - 30));
    const sides = count >= size ? identityRows(size) : Array.from({ length: count }, randomVector);
    const { determinant, solutions } = await solveScaled(matrix, sides, control);
    const order = abs(determinant);
    const values = columnsOf(solutions, size);
    const { divisors, transform } = await control.step(() => smithModulo(values, sides.length, order));
    const invariants = divisors.filter((divisor) => divisor !== order).map((divisor) => order / divisor);
    if (productOf(invariants) !== order) continue;
    const useful = transform.map((row) => row.slice(0, invariants.length));
    const images = matrixProduct(values, useful).map((row) => row.map((x, i) => mod(x, order) / divisors[i]));
    return { invariants, images };
  }
}

/** The image of each vector, reduced. */
export function imagesUnder({ invariants, images }: Presentation, vectors: Rows): bigint[][] {
  return matrixProduct(vectors, images).map((row) => row.map((x, i) => mod(x, invariants[i])));
}

/** The further quotient by some elements, which are given by their images. */
export function divideBy({ invariants, images }: Presentation, elements: Rows): Presentation {
  const size = invariants.length;
  if (size === 0) return { invariants, images };
  const orders = invariants.map((order, i) => invariants.map((_, j) => (i === j ? order : 0n)));
  const { divisors, transform } = smithModulo([...elements, ...orders], size, invariants[0]);
  const left = divisors.filter((divisor) => divisor !== 1n).reverse();
  const map = transform.map((row) => left.map((_, i) => row[size - 1 - i]));
  return { invariants: left, images: imagesUnder({ invariants: left, images: map }, images) };
}
