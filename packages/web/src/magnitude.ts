/** The base-10 logarithm of a positive decimal, which may lie far beyond the range of doubles. For drawing only. */
export function magnitude(decimal: string): number {
  const [digits, power = "0"] = decimal.split(/e/i);
  const [whole, fraction = ""] = digits.split(".");
  const significant = (whole + fraction).replace(/^0+/, "");
  return Math.log10(Number(`0.${significant}`)) + significant.length - fraction.length + Number(power);
}

/** The number of this magnitude, to three digits. */
export function formatMagnitude(value: number): string {
  if (value < 6) return String(Number((10 ** value).toPrecision(3)));
  const power = Math.floor(value + 1e-3);
  const raised = String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  const lead = Number((10 ** (value - power)).toPrecision(3));
  return `${lead > 1 ? `${lead}·` : ""}10${raised}`;
}
