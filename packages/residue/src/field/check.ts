import { mod } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import { InputError, LimitError } from "@buchmann/runtime";
import { logDiscriminant } from "./invariants.ts";

const LARGEST_DEGREE = 10000;

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(fault);
}

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

function totient(n: number): number {
  let result = 1;
  for (let rest = n, p = 2; rest > 1; p++) {
    if (p * p > rest) p = rest;
    for (let factor = p - 1; rest % p === 0; rest /= p, factor = p) result *= factor;
  }
  return result;
}

/** Minkowski: |Δ| ≥ (nⁿ/n!)²(π/4)^(2r₂). The margin covers the floats, so no true field is refused. */
function passesMinkowski(field: FieldDescription): boolean {
  let bound = field.signature[1] * Math.log(Math.PI / 4);
  for (let i = 1; i <= field.degree; i++) bound += Math.log(field.degree / i);
  return logDiscriminant(field).upper >= 2 * bound - 1e-3;
}

/** Refuses a description that no number field has. */
export function checkField(field: FieldDescription): void {
  demand(
    typeof field === "object" && field !== null && !("then" in field),
    "a field is an awaited numberField(…), or an object {degree, signature, discriminant, rootsOfUnity, splitting}",
  );
  const { degree, signature, discriminant, rootsOfUnity: w } = field;
  demand(isCount(degree) && degree > 0, `the degree must be a positive integer, not ${degree}`);
  if (degree > LARGEST_DEGREE) throw new LimitError(`the degree must be at most ${LARGEST_DEGREE}, not ${degree}`);
  demand(
    Array.isArray(signature) && signature.length === 2 && signature.every(isCount),
    "the signature must be a pair [r1, r2] of integers that are not negative",
  );
  const [r1, r2] = signature;
  demand(r1 + 2 * r2 === degree, `the signature [${r1}, ${r2}] does not have r1 + 2·r2 = ${degree}`);
  demand(typeof discriminant === "bigint", "the discriminant must be a bigint");
  demand(r2 % 2 === 0 ? discriminant > 0n : discriminant < 0n, `the discriminant must have the sign (−1)^${r2}`);
  demand(mod(discriminant, 4n) < 2n, "the discriminant must be 0 or 1 modulo 4");
  demand(degree > 1 || discriminant === 1n, "the field of degree 1 has discriminant 1");
  demand(passesMinkowski(field), `the discriminant is below Minkowski's bound for degree ${degree}`);
  demand(isCount(w) && w > 0 && w % 2 === 0, `rootsOfUnity must be a positive even integer, not ${w}`);
  demand(r1 === 0 || w === 2, `a field with a real place has 2 roots of unity, not ${w}`);
  demand(w <= 2 * degree * degree && degree % totient(w) === 0, `no field of degree ${degree} has ${w} roots of unity`);
  if (degree === 2) {
    const expected = discriminant === -3n ? 6 : discriminant === -4n ? 4 : 2;
    demand(w === expected, `this quadratic field has ${expected} roots of unity, not ${w}`);
  }
  demand(typeof field.splitting === "function", "splitting must be a function from a prime to its residue degrees");
}
