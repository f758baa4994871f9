// Links 1 and 5: the order is maximal, and the roots of unity are all there.
import { abs, gcd, isqrt, polynomialDiscriminant, primitivePart } from "@buchmann/arith";
import { buildField, type Field, multiply, parseElement, parsePolynomial } from "@buchmann/field";
import type { Control } from "@buchmann/runtime";
import { brief, readEach, readInteger, readList, readText, readTuple, reject, within } from "../read.ts";

type Claims<Key extends string> = Readonly<Record<Key, unknown>>;

/**
 * The field with its maximal order, which is computed afresh. The listed primes only spare the factoring, and are
 * tested. What is cheap to refute comes first, so that a wrong polynomial starts no factoring at all.
 */
export async function checkField(
  claims: Claims<"polynomial" | "degree" | "discriminant">,
  listedPrimes: unknown,
  control: Control,
): Promise<Field> {
  const text = readText(claims.polynomial, "polynomial");
  const { coefficients } = await control.step(() => within("polynomial", () => parsePolynomial(text)));
  if (coefficients.length < 2 || coefficients.length - 1 !== claims.degree) {
    reject("the polynomial does not have the claimed degree");
  }
  const claimed = readInteger(claims.discriminant, "discriminant");
  const { discriminant } = await control.step(() => polynomialDiscriminant(primitivePart(coefficients)));
  const square = claimed === 0n ? 0n : discriminant / claimed;
  if (square <= 0n || isqrt(square) ** 2n * claimed !== discriminant) {
    reject("the polynomial's discriminant is not a square times the claimed discriminant");
  }
  let rest = abs(discriminant);
  let unexplained = abs(claimed);
  const primes = readEach(readList(listedPrimes, "discriminantPrimes"), "discriminantPrimes", (entry) => {
    const p = readInteger(entry, "a prime");
    if (p < 2n || rest % p !== 0n) reject(`${brief(p)} is not a further prime of the polynomial's discriminant`);
    while (rest % p === 0n) rest /= p;
    while (unexplained % p === 0n) unexplained /= p;
    return p;
  });
  if (unexplained !== 1n) reject(`discriminantPrimes leaves the factor ${brief(unexplained)} of the discriminant`);
  return buildField(text, control, primes);
}

export function checkInvariants(
  K: Field,
  claims: Claims<"signature" | "discriminant" | "rootsOfUnity" | "torsionGenerator">,
): void {
  if (readInteger(claims.discriminant, "discriminant") !== K.discriminant) {
    reject(`the claimed discriminant is not that of the maximal order, ${brief(K.discriminant)}`);
  }
  if (readTuple(claims.signature, "signature", 2).some((count, i) => count !== K.signature[i])) {
    reject(`the signature is [${K.signature.join(", ")}], not the claimed one`);
  }
  const w = K.rootsOfUnity;
  if (claims.rootsOfUnity !== w) reject(`the field has ${w} roots of unity, not the claimed number`);
  const text = readText(claims.torsionGenerator, "torsionGenerator");
  const { numerator, denominator } = within("torsionGenerator", () => parseElement(K, text));
  for (let k = 1, root = K.torsionGenerator; k < w; k++, root = multiply(K, root, K.torsionGenerator)) {
    if (denominator === 1n && gcd(BigInt(k), BigInt(w)) === 1n && root.every((c, i) => c === numerator[i])) return;
  }
  reject(`torsionGenerator is not a root of unity of order ${w}`);
}
