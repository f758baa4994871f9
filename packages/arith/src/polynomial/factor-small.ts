import { poll, Random } from "@buchmann/runtime";
import {
  divideSmall,
  gcdSmall,
  multiplySmall,
  powerSmall,
  remainderSmall,
  type SmallPolynomial,
  subtractSmall,
  trimSmall,
} from "./small.ts";

/** For each degree up to `limit` that occurs, the product of the monic f's distinct irreducible factors of it. */
export function distinctDegreeParts(f: SmallPolynomial, p: number, limit = Infinity): [SmallPolynomial, number][] {
  const parts: [SmallPolynomial, number][] = [];
  const digits = p.toString(2);
  const x = [0, 1];
  let rest = f;
  let frobenius = x;
  let degree = 1;
  for (; 2 * degree < rest.length && degree <= limit; degree++) {
    if (rest.length > 32) poll();
    frobenius = powerSmall(frobenius, digits, rest, p);
    let common = gcdSmall(rest, subtractSmall(frobenius, x, p), p);
    if (common.length > 1) parts.push([common, degree]);
    for (; common.length > 1; common = gcdSmall(rest, common, p)) rest = divideSmall(rest, common, p)[0];
  }
  if (rest.length > 1 && rest.length - 1 <= limit) parts.push([rest, rest.length - 1]);
  return parts;
}

/** The degrees of the distinct irreducible factors of a monic f, ascending. */
export function factorDegrees(f: SmallPolynomial, p: number): number[] {
  const degrees: number[] = [];
  for (const [part, degree] of distinctDegreeParts(f, p)) {
    for (let used = 1; used < part.length; used += degree) degrees.push(degree);
  }
  return degrees;
}

/** Splits a product of distinct irreducibles of one degree (Cantor and Zassenhaus). */
function splitEqualDegree(f: SmallPolynomial, degree: number, p: number, random: Random): SmallPolynomial[] {
  if (f.length === degree + 1) return [f];
  const digits = ((BigInt(p) ** BigInt(degree) - 1n) / 2n).toString(2);
  for (;;) {
    poll();
    const element: number[] = [];
    for (let i = 1; i < f.length; i++) element.push(random.below(p));
    let test = trimSmall(element);
    if (p > 2) test = subtractSmall(powerSmall(element, digits, f, p), [1], p);
    else for (let i = 1; i < degree; i++) test = subtractSmall(multiplySmall(test, test, f, p), element, p);
    const factor = gcdSmall(f, test, p);
    if (factor.length === 1 || factor.length === f.length) continue;
    return [factor, divideSmall(f, factor, p)[0]].flatMap((part) => splitEqualDegree(part, degree, p, random));
  }
}

/** The distinct monic irreducible factors of a monic f that have degree at most `limit`. */
export function irreducibleFactors(f: SmallPolynomial, p: number, limit = Infinity): SmallPolynomial[] {
  const random = new Random(p);
  const factors: SmallPolynomial[] = [];
  for (const [part, degree] of distinctDegreeParts(f, p, limit)) {
    factors.push(...splitEqualDegree(part, degree, p, random));
  }
  return factors;
}

/** The number of times that a nonconstant factor divides a nonzero f. */
export function multiplicitySmall(f: SmallPolynomial, factor: SmallPolynomial, p: number): number {
  let count = 0;
  for (let rest = f; remainderSmall(rest, factor, p).length === 0; rest = divideSmall(rest, factor, p)[0]) count++;
  return count;
}
