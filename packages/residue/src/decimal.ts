// Decimal numbers of any size, read and written through their logarithms.
import { type Enclosure, Interval, LOG10 } from "@buchmann/arith";
import { InputError } from "@buchmann/runtime";

/** The number digits·10^exponent, with no leading zero among the digits. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

/** gp prints a space before the exponent. */
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?: ?e([+-]?\d{1,12}))?$/i;
/** So many digits always make an exact double. */
const LEADING_DIGITS = 15;

export function parseDecimal(text: unknown, name: string): Decimal {
  if (typeof text !== "string") throw new InputError(`${name} must be a decimal number written as a string`);
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (whole + fraction === "") {
    const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
    throw new InputError(`${name} must be a decimal number such as 5.075 or 1.2e30, not ${shown}`);
  }
  const digits = (whole + fraction).replace(/^0+/, "");
  return { negative: sign === "-", digits, exponent: Number(exponent) - fraction.length };
}

/** Encloses log x for every x > 0 within `slack` units in the last digit of the nonzero decimal's absolute value. */
export function logOfDecimal({ digits, exponent }: Decimal, slack: 0 | 1 = 0): Interval {
  const dropped = Math.max(0, digits.length - LEADING_DIGITS);
  const head = Number(digits.slice(0, LEADING_DIGITS));
  const leading = new Interval(head - slack, head + (dropped > 0 ? 1 : slack));
  return leading.log().plus(LOG10.times(exponent + dropped));
}

/** eˣ to at most 15 digits, rounded to one side. */
function formatExponential(x: number, side: "lower" | "upper", digits: number): string {
  const exponent = Math.floor(x / Math.LN10);
  const scaled = LOG10.times(digits - 1 - exponent)
    .plus(x)
    .exp()[side];
  const mantissa = side === "lower" ? Math.floor(scaled) : Math.ceil(scaled);
  // A decimal of 15 digits comes back unchanged from the nearest double.
  if (Math.abs(exponent) < 300) return String(Number(`${mantissa}e${exponent - digits + 1}`));
  const [fraction, power] = mantissa.toExponential().split("e");
  return `${fraction}e${Number(power) + exponent - digits + 1}`;
}

/** Encloses eˣ, which may lie far outside the range of a double. */
export function encloseExponential({ lower, upper }: Interval, digits = 12): Enclosure {
  return {
    lower: lower === -Infinity ? "0" : formatExponential(lower, "lower", digits),
    upper: formatExponential(upper, "upper", digits),
  };
}
