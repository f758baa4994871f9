import { type Control, ensure } from "@buchmann/runtime";
import { balancedShift, reduceFurther, type WeightedBasis } from "./gradual-lll.ts";
import { identityRows, matrixProduct, type Rows } from "./packed.ts";

/** A reduced basis of the vectors y with Σ yᵢ·elements[i] = 0 in ⊕ ℤ/moduli[j]. */
export async function solveCongruences(elements: Rows, moduli: readonly bigint[], control: Control): Promise<Rows> {
  let solutions: Rows = identityRows(elements.length);
  for (let j = moduli.length - 1; j >= 0; j--) {
    const column = elements.map((element) => [element[j]]);
    const light = [...solutions, elements.map(() => 0n)];
    const heavy = [...matrixProduct(solutions, column).map(([value]) => [value % moduli[j]]), [moduli[j]]];
    let basis: WeightedBasis = { light, heavy, shift: balancedShift(light, heavy) };
    const leastShift = -2 * Math.abs(basis.shift) - 40 * elements.length - 10_000;
    // Once one vector alone has a heavy part, the others are a basis of the solutions.
    while (basis.heavy.filter(([value]) => value !== 0n).length > 1) {
      ensure(basis.shift > leastShift, "lattice reduction solves the congruences");
      basis = await control.step(() => reduceFurther(basis));
    }
    solutions = basis.light.filter((_, i) => basis.heavy[i][0] === 0n);
  }
  return solutions;
}
