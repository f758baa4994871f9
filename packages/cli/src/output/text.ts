import type { Enclosure } from "@buchmann/arith";

const LONGEST_PRODUCT = 160;

/** Two aligned columns. An empty label continues the row above. */
export function labelled(rows: readonly (readonly [label: string, value: string])[]): string {
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.map(([label, value]) => label.padEnd(width) + value).join("\n");
}

export const showEnclosure = ({ lower, upper }: Enclosure): string => `[${lower}, ${upper}]`;

/** As in "C6 x C2", or "trivial". */
export const showGroup = (invariants: readonly bigint[]): string =>
  invariants.map((order) => `C${order}`).join(" x ") || "trivial";

export const showAssumptions = (assumes: readonly string[]): string => assumes.join(", ") || "nothing";

/** A product of powers in text that gp reads, or a summary if that would be long. */
export function showProduct(product: readonly (readonly [element: string, exponent: bigint])[]): string {
  const isElement = product.length === 1 && product[0][1] === 1n;
  const power = ([base, exponent]: (typeof product)[number]) =>
    exponent === 1n ? `(${base})` : `(${base})^${exponent}`;
  const text = isElement ? product[0][0] : product.map(power).join(" * ") || "1";
  if (text.length <= LONGEST_PRODUCT) return text;
  const summary = isElement ? `an element of ${text.length} characters` : `a product of ${product.length} powers`;
  return `${summary} (--json gives it in full)`;
}
