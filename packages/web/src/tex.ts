import type { Enclosure } from "./worker.ts";

const GREEK =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|[mn]u|[xp]i|rho|sigma|tau|upsilon|[pc]hi|psi|omega)$/;
const TOKEN = /(\d+)\/(\d+)|\^(\d+)|([a-z]+)(?:_?(\d+))?|[^-+\d ]/gi;

/** A polynomial as the library prints it, such as `-1/2*x^2 + x`. Any other character is dropped. */
export function texPolynomial(text: string): string {
  return text.replace(TOKEN, (_token, numerator, denominator, exponent, name, index) => {
    if (numerator) return `\\tfrac{${numerator}}{${denominator}}`;
    if (exponent) return `^{${exponent}}`;
    if (!name) return "";
    return `{${GREEK.test(name) ? "\\" : ""}${name}${index ? `_{${index}}` : ""}}`;
  });
}

/** A product of cyclic groups, with equal neighbours gathered into powers. */
export function texGroup(invariants: readonly (bigint | string)[]): string {
  const factors = [...new Set(invariants)].map((order) => {
    const [cyclic, count] = [`\\mathbb{Z}/${order}\\mathbb{Z}`, invariants.filter((other) => other === order).length];
    return count === 1 ? cyclic : `(${cyclic})^{${count}}`;
  });
  return factors.join(" \\times ") || "\\text{trivial}";
}

export function texProduct(factors: readonly (readonly [element: string, exponent: bigint])[]): string {
  if (factors.length === 1 && factors[0][1] === 1n) return texPolynomial(factors[0][0]);
  const powers = factors.map(([element, power]) => `(${texPolynomial(element)})${power === 1n ? "" : `^{${power}}`}`);
  return powers.join(" \\cdot ");
}

/** The digits that both ends share, or the interval itself where they share too few to say anything. */
export function texEnclosure({ lower, upper }: Enclosure): string {
  const number = (text: string) => text.replace(/e\+?(-?\d+)$/i, " \\cdot 10^{$1}");
  if (lower === upper) return `= ${number(lower.replace(/\.0*$/, ""))}`;
  const [[low, lowPower], [high, highPower]] = [lower, upper].map((end) => end.split(/e/i));
  let length = 0;
  while (length < low.length && low[length] === high[length]) length++;
  const shared = low.slice(0, length);
  if (lowPower !== highPower || !/\.\d{3}/.test(shared)) return `\\in [${number(lower)},\\allowbreak ${number(upper)}]`;
  return `= ${number(`${shared}\\ldots${lowPower ? `e${lowPower}` : ""}`)}`;
}

/** Lets a line break inside a long number, which a narrow screen would otherwise cut off unseen. */
export function breakable(tex: string): string {
  return tex.replace(/(?<![{\d])\d{24,}/g, (digits) => digits.replace(/\d{4}(?=\d)/g, "$&\\allowbreak "));
}
