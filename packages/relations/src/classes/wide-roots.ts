// Roots of a polynomial modulo a prime too large for products of residues to fit in a double.
import { modSmall, mulModSmall, powModSmall, sqrtModSmall, trimSmall } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";

/** Constant term first, with no leading zero. */
type Polynomial = readonly number[];

/** The remainder by a monic polynomial. */
function remainder(dividend: Polynomial, divisor: Polynomial, q: number): number[] {
  const rest = [...dividend];
  while (rest.length >= divisor.length) {
    const offset = rest.length - divisor.length;
    const top = rest.pop() as number;
    for (let j = offset; j < rest.length; j++)
      rest[j] = modSmall(rest[j] - mulModSmall(top, divisor[j - offset], q), q);
  }
  return trimSmall(rest);
}

function multiply(f: Polynomial, g: Polynomial, modulus: Polynomial, q: number): number[] {
  const product = new Array<number>(f.length + g.length).fill(0);
  for (let i = 0; i < f.length; i++) {
    for (let j = 0; j < g.length; j++) product[i + j] = modSmall(product[i + j] + mulModSmall(f[i], g[j], q), q);
  }
  return remainder(product, modulus, q);
}

/** The monic greatest common divisor, for a monic f. */
function commonDivisor(f: Polynomial, g: Polynomial, q: number): Polynomial {
  if (g.length === 0) return f;
  const inverse = powModSmall(g[g.length - 1], q - 2, q);
  const monic = g.map((c) => mulModSmall(c, inverse, q));
  return commonDivisor(monic, remainder(f, monic, q), q);
}

export function evaluateWide(f: Polynomial, x: number, q: number): number {
  let value = 0;
  for (let i = f.length - 1; i >= 0; i--) value = modSmall(mulModSmall(value, x, q) + f[i], q);
  return value;
}

/**
 * The distinct roots of a monic polynomial modulo an odd prime. Cantor and Zassenhaus part them by whether root + shift
 * is a square, a non-square or 0.
 */
export function wideRoots(f: Polynomial, q: number, shift = 0): number[] {
  if (f.length <= 2) return f.length === 2 ? [modSmall(-f[0], q)] : [];
  if (f.length === 3) return quadraticRoots(f, q);
  poll();
  let power: Polynomial = [1];
  for (const bit of ((q - 1) / 2).toString(2)) {
    power = multiply(power, power, f, q);
    if (bit === "1") power = multiply(power, [shift, 1], f, q);
  }
  const roots = [1, -1].flatMap((sign) => {
    const difference = trimSmall([modSmall((power[0] ?? 0) - sign, q), ...power.slice(1)]);
    return wideRoots(commonDivisor(f, difference, q), q, shift + 1);
  });
  const opposite = modSmall(-shift, q);
  return evaluateWide(f, opposite, q) === 0 ? [...roots, opposite] : roots;
}

function quadraticRoots([constant, linear]: Polynomial, q: number): number[] {
  const middle = mulModSmall(linear, (q - 1) / 2, q);
  const offset = sqrtModSmall(modSmall(mulModSmall(middle, middle, q) - constant, q), q);
  if (offset <= 0) return offset === 0 ? [middle] : [];
  return [modSmall(middle + offset, q), modSmall(middle - offset, q)];
}
