import { divideBy, identityRows, imagesUnder, productOf, smithModulo } from "@buchmann/arith";
import type { Product } from "@buchmann/field";
import { Control, type RunOptions } from "@buchmann/runtime";
import { computationOf } from "../result.ts";
import type { ClassGroup } from "../types.ts";
import { factorWord, generatorsOf } from "./factored.ts";
import { signBits } from "./signs.ts";
import type { AbelianGroup } from "./types.ts";

/**
 * The narrow class group extends the class group by the sign patterns modulo those of units. A generator 𝔤 of order d
 * has 𝔤ᵈ = (γ), and the signs of γ are what d times its narrow class is. For odd d they can be absorbed into 𝔤.
 */
export async function narrowClassGroup(group: ClassGroup, options?: RunOptions): Promise<AbelianGroup> {
  const computation = computationOf(group);
  const control = new Control(options);
  const { K, words, fundamentalUnits } = computation;
  const orders = computation.group.invariants;
  const signsOf = (products: readonly Product[]) => control.step(() => products.map((product) => signBits(K, product)));

  const unitSigns = await signsOf([[[K.torsionGenerator, 1n]], ...fundamentalUnits.map(({ product }) => product)]);
  const allSigns = { invariants: unitSigns[0].map(() => 2n), images: identityRows(K.signature[0]) };
  const patterns = divideBy(allSigns, unitSigns);
  if (patterns.invariants.length === 0) return { classNumber: productOf(orders), invariants: [...orders] };

  // The even invariants come first, as each divides the one before.
  const powers = orders.flatMap((order, i) => (order % 2n === 0n ? [factorWord(computation, words[i], order)] : []));
  const carries = imagesUnder(patterns, await signsOf(await generatorsOf(computation, powers, control)));
  const diagonal = [...orders, ...patterns.invariants];
  const rows = diagonal.map((order, i) =>
    diagonal.map((_, j) => (i === j ? order : (carries[i]?.[j - orders.length] ?? 0n))),
  );
  const { divisors } = await control.step(() => smithModulo(rows, rows.length, 2n * (orders[0] ?? 1n)));
  const invariants = divisors.filter((divisor) => divisor !== 1n).reverse();
  return { classNumber: productOf(invariants), invariants };
}
