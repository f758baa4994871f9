import { abs, gcd } from "@buchmann/arith";

interface Printable {
  readonly coefficients: readonly bigint[];
  readonly denominator: bigint;
  readonly variable: string;
}

function formatFraction(numerator: bigint, denominator: bigint): string {
  if (denominator === 1n) return `${numerator}`;
  const common = gcd(numerator, denominator);
  return common === denominator ? `${numerator / common}` : `${numerator / common}/${denominator / common}`;
}

/** As gp prints it: `-1/2*x^2 + x - 3`. The denominator must be positive, and need not be in lowest terms. */
export function formatPolynomial({ coefficients, denominator, variable }: Printable): string {
  let text = "";
  for (let degree = coefficients.length - 1; degree >= 0; degree--) {
    const coefficient = coefficients[degree];
    if (coefficient === 0n) continue;
    if (text) text += coefficient < 0n ? " - " : " + ";
    else if (coefficient < 0n) text = "-";
    const size = formatFraction(abs(coefficient), denominator);
    const power = degree === 1 ? variable : `${variable}^${degree}`;
    text += degree === 0 ? size : size === "1" ? power : `${size}*${power}`;
  }
  return text || "0";
}
