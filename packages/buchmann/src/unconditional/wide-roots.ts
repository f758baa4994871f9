// Roots of a polynomial modulo a prime too large for products of residues to fit in a double.
import { modSmall, mulModSmall, powModSmall, trimSmall } from "@buchmann/arith";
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

/**
 * The roots of a monic polynomial modulo an odd prime, each once, by Cantor and Zassenhaus: they are parted by whether
 * root + shift is a square. Roots that equal −shift are missed.
 */
export function wideRoots(f: Polynomial, q: number, shift = 0): number[] {
  if (f.length <= 2) return f.length === 2 ? [modSmall(-f[0], q)] : [];
  poll();
  let power: Polynomial = [1];
  for (const bit of ((q - 1) / 2).toString(2)) {
    power = multiply(power, power, f, q);
    if (bit === "1") power = multiply(power, [shift, 1], f, q);
  }
  return [1, -1].flatMap((sign) => {
    const difference = trimSmall([modSmall((power[0] ?? 0) - sign, q), ...power.slice(1)]);
    return wideRoots(commonDivisor(f, difference, q), q, shift + 1);
  });
}
