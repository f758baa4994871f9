import { kronecker, powModSmall } from "@buchmann/arith";
import { InputError } from "@buchmann/runtime";
import type { FieldDescription } from "./types.ts";

/** Whether the total is a sum of these parts, each taken any number of times. */
function isSumOf(total: number, parts: readonly number[]): boolean {
  const reached = [true];
  for (let sum = 1; sum <= total; sum++) reached.push(parts.some((part) => part <= sum && reached[sum - part]));
  return reached[total];
}

/** Dedekind: v_p(Δ) ≥ Σ f(e − 1) = n − Σ f, with equality when the ramification is tame, as it is for p > n. */
function ramifiedFault({ degree, discriminant }: FieldDescription, p: number, degrees: number[], excess: number) {
  if (excess === 0) return `${p} divides the discriminant, so they must add up to less than the degree ${degree}`;
  if (!isSumOf(excess, degrees)) return `no ramification indices make them add up to the degree ${degree}`;
  const power = BigInt(p) ** BigInt(excess);
  if (discriminant % power !== 0n || (p > degree && (discriminant / power) % BigInt(p) === 0n)) {
    return `they do not fit the power of ${p} in the discriminant, which must be that of the maximal order`;
  }
  return undefined;
}

function fault(field: FieldDescription, p: number, degrees: number[]): string | undefined {
  const { degree, discriminant, rootsOfUnity: w } = field;
  const excess = degrees.reduce((left, f) => left - f, degree);
  if (excess < 0) return `they add up to more than the degree ${degree}`;
  if (w > 2 && w % p !== 0 && degrees.some((f) => powModSmall(p % w, f, w) !== 1)) {
    return `with ${w} roots of unity, every norm prime to ${w} is 1 modulo ${w}`;
  }
  const symbol = kronecker(discriminant, p);
  if (symbol === 0) return ramifiedFault(field, p, degrees, excess);
  if (excess > 0) return `${p} does not divide the discriminant, so they must add up to the degree ${degree}`;
  if (symbol !== ((degree - degrees.length) % 2 === 0 ? 1 : -1)) {
    return `their number has the wrong parity for the Kronecker symbol ${symbol} of the discriminant (Stickelberger)`;
  }
  return undefined;
}

/** A copy of a caller's answer for p, once it has passed every test that the field's description allows. */
export function checkDegrees(field: FieldDescription, p: number, answer: unknown): readonly number[] {
  const degrees: number[] = Array.isArray(answer) ? Array.from(answer) : [];
  if (degrees.length === 0 || !degrees.every((f) => Number.isInteger(f) && f >= 1)) {
    throw new InputError(`splitting(${p}) must give a non-empty array of positive integers, the residue degrees`);
  }
  const reason = fault(field, p, degrees);
  if (reason) throw new InputError(`splitting(${p}) gave the residue degrees [${degrees.join(", ")}], but ${reason}`);
  return degrees;
}
