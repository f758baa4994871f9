import { ensure } from "@buchmann/runtime";
import { abs, bitLength } from "../../integer/index.ts";
import { centre, type IntegerPolynomial, sumOfSizes } from "../integer.ts";
import { type Guesses, guessInDoubles, guessInFixedPoint } from "./approximate.ts";
import { type FixedComplex, polish, rescale } from "./newton.ts";

/**
 * The real roots in ascending order, then those above the real axis by real and then imaginary part. Each point is
 * proved to lie within 2^−bits of its root, and has `im` zero exactly when the root is real.
 */
export interface ComplexRoots {
  readonly bits: number;
  readonly points: readonly FixedComplex[];
}

/** In units of the last place: far enough for the discs to be disjoint, and for Newton's iteration to keep its root. */
const SEPARATION = 1n << 24n;

const distance = (a: FixedComplex, b: FixedComplex): bigint => abs(a.re - b.re) + abs(a.im - b.im);

function compare(a: FixedComplex, b: FixedComplex): number {
  if ((a.im === 0n) !== (b.im === 0n)) return a.im === 0n ? -1 : 1;
  return (abs(a.re - b.re) > 2n ? a.re < b.re : a.im < b.im) ? -1 : 1;
}

/** With their conjugates these are n disjoint discs, so each holds one root, which is real if the centre is. */
function certify(f: IntegerPolynomial, guesses: Guesses | undefined, least: number): ComplexRoots | undefined {
  if (guesses?.points.reduce((count, z) => count + (z.im === 0n ? 1 : 2), 0) !== f.length - 1) return undefined;
  const bits = Math.max(least, guesses.bits);
  const points = polish(f, guesses.points, guesses.bits, bits);
  const isolated = points?.every(
    (z, i) =>
      (guesses.points[i].im === 0n || z.im > SEPARATION) &&
      points.every((other, j) => j >= i || distance(z, other) > SEPARATION),
  );
  return points && isolated ? { bits, points: points.sort(compare) } : undefined;
}

/** The roots of a monic irreducible polynomial, to at least 300 bits. */
export function isolateRoots(f: IntegerPolynomial): ComplexRoots {
  const bits = 300 + 2 * f.length + bitLength(sumOfSizes(f));
  if (f.length === 2) return { bits, points: [{ re: -f[0] << BigInt(bits), im: 0n }] };
  const { centred, shift } = centre(f);
  let roots = certify(centred, guessInDoubles(centred), bits);
  const slower = guessInFixedPoint(centred);
  while (roots === undefined) roots = certify(centred, slower.next().value, bits);
  const offset = shift << BigInt(roots.bits);
  return { bits: roots.bits, points: roots.points.map((z) => ({ re: z.re + offset, im: z.im })) };
}

/** The same roots in the same order, to at least the given precision. */
export function refineRoots(f: IntegerPolynomial, roots: ComplexRoots, bits: number): ComplexRoots {
  if (bits <= roots.bits) return roots;
  const points = polish(f, roots.points, roots.bits, bits);
  ensure(
    points?.every((z, i) => distance(rescale(z, roots.bits - bits), roots.points[i]) <= 8n) && points,
    "refining a root stays near it",
  );
  return { bits, points };
}
