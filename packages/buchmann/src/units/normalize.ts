import { isPrime, mod, powMod } from "@buchmann/arith";
import { type Field, type Integral, multiply, type Product, placeValues, primesAbove } from "@buchmann/field";

/** The place at which a unit of rank 1 is made greater than 1: the greatest real root, or else the first place. */
export const referencePlace = ({ signature }: Field): number => Math.max(0, signature[0] - 1);

function timesRoot(K: Field, unit: Product, root: Integral): Product {
  const isExpanded = unit.length === 1 && unit[0][1] === 1n;
  return isExpanded ? [[multiply(K, unit[0][0], root), 1n]] : [...unit, [root, 1n]];
}

/** The power j for which ζʲu has the least residue modulo a fixed prime ideal, where the roots of unity stay distinct. */
function leastResidueRoot(K: Field, unit: Product): number {
  for (let p = 2 ** 24 + 1; ; p += 2) {
    const [P] = isPrime(BigInt(p)) ? primesAbove(K, p) : [];
    if (P?.f !== 1 || P.e !== 1) continue;
    const q = BigInt(p);
    const residue = (a: Integral) =>
      mod(
        a.reduce((sum, x, i) => sum + x * BigInt(P.residues[i]), 0n),
        q,
      );
    if (unit.some(([base]) => residue(base) === 0n)) continue;
    const value = unit.reduce(
      (partial, [base, exponent]) => (partial * powMod(residue(base), mod(exponent, q - 1n), q)) % q,
      1n,
    );
    const root = residue(K.torsionGenerator);
    const values = Array.from({ length: K.rootsOfUnity }, (_, j) => Number((value * powMod(root, BigInt(j), q)) % q));
    return values.indexOf(Math.min(...values));
  }
}

/**
 * Picks one of a unit's multiples by the roots of unity, whatever product it is written as: the one that is positive
 * at the reference place, if that is real.
 */
export function fixTorsion(K: Field, unit: Product): Product {
  if (K.signature[0] > 0) {
    const odd = unit.filter(([, exponent]) => exponent % 2n !== 0n).map(([base]) => base);
    const negatives = placeValues(K, odd, 1).values.filter((values) => values[referencePlace(K)] < 0n);
    return negatives.length % 2 === 0 ? unit : timesRoot(K, unit, K.torsionGenerator);
  }
  let root = K.powers[0];
  const power = leastResidueRoot(K, unit);
  for (let j = 0; j < power; j++) root = multiply(K, root, K.torsionGenerator);
  return power === 0 ? unit : timesRoot(K, unit, root);
}
