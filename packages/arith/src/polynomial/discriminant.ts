import { poll } from "@buchmann/runtime";
import { derivative, type IntegerPolynomial, primitivePart, trim } from "./integer.ts";

/** The remainder of lead(g)^(deg f − deg g + 1)·f by g, over a number that divides it. */
function pseudoRemainder(f: IntegerPolynomial, g: IntegerPolynomial, divisor: bigint): bigint[] {
  const degree = g.length - 1;
  const rest = f.slice();
  const huge = !Number.isFinite(Number(g[degree]));
  for (let i = f.length - 1; i >= degree; i--) {
    for (let j = 0; j < i; j++) {
      if (huge) poll();
      rest[j] *= g[degree];
      if (j >= i - degree) rest[j] -= rest[i] * g[j - i + degree];
    }
  }
  return trim(rest.slice(0, degree)).map((c) => {
    if (huge) poll();
    return c / divisor;
  });
}

/** The discriminant of a nonconstant f, and gcd(f, f′), both from the subresultant sequence. */
export function polynomialDiscriminant(f: IntegerPolynomial): { discriminant: bigint; repeated: IntegerPolynomial } {
  const n = f.length - 1;
  let a = f;
  let b = derivative(f);
  let lead = 1n;
  let principal = 1n;
  let negative = (n & 2) !== 0;
  while (b.length > 1) {
    poll();
    const drop = BigInt(a.length - b.length);
    if (a.length % 2 === 0 && b.length % 2 === 0) negative = !negative;
    const divisor = lead * principal ** drop;
    [a, b] = [b, pseudoRemainder(a, b, divisor)];
    lead = a[a.length - 1];
    principal = lead ** drop / principal ** (drop - 1n);
  }
  if (b.length === 0) return { discriminant: 0n, repeated: primitivePart(a) };
  const last = BigInt(a.length - 1);
  const resultant = b[0] ** last / principal ** (last - 1n);
  return { discriminant: (negative ? -resultant : resultant) / f[n], repeated: [1n] };
}
