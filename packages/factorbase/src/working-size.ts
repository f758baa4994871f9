import { abs, logOfInteger } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";

const LARGEST_SIZE = 6000;

/** The number of prime ideals in the working base, unless the user chooses. It affects only the running time. */
export function defaultBaseSize({ degree, discriminant }: Pick<FieldDescription, "degree" | "discriminant">): number {
  const L = Math.max(3, logOfInteger(abs(discriminant)).midpoint);
  const size = Math.round(1.9 * Math.exp(0.335 * Math.sqrt(L * Math.log(L))));
  return Math.min(LARGEST_SIZE, Math.max(degree + 4, size));
}
