import { bitLength } from "../integer/index.ts";

/** Extra working bits. Fewer than 2⁴⁷ units in the last of them are lost, for arguments and precisions below 2²⁰ bits. */
const GUARD = 48;
const DIGIT_BITS = 6;

interface Level {
  /** The level divides by 1 + j/2^scale, where j is the next digit. */
  readonly scale: bigint;
  readonly drop: bigint;
  readonly logs: (readonly [divisor: bigint, log: bigint])[];
}

interface Tables {
  readonly width: bigint;
  readonly one: bigint;
  readonly log2: bigint;
  readonly levels: readonly Level[];
}

const tablesByBits = new Map<number, Tables>();

/** 2^width·log((b + a)/(b − a)) for 0 ≤ a ≤ b/3, from the series of artanh. Fewer than 2·width units are lost. */
function logOfRatio(a: bigint, b: bigint, width: bigint): bigint {
  let sum = 0n;
  for (let term = (a << width) / b, k = 1n; term > 0n; term = (term * a * a) / (b * b), k += 2n) sum += term / k;
  return 2n * sum;
}

function tablesFor(bits: number): Tables {
  let tables = tablesByBits.get(bits);
  if (tables === undefined) {
    const width = BigInt(bits + GUARD);
    const levels = Array.from({ length: Math.ceil(Math.sqrt(bits) / 5) }, (_, i) => {
      const scale = BigInt(DIGIT_BITS * (i + 1));
      return { scale, drop: width - scale, logs: [] };
    });
    tables = { width, one: 1n << width, log2: logOfRatio(1n, 3n, width), levels };
    if (tablesByBits.size > 16) tablesByBits.clear();
    tablesByBits.set(bits, tables);
  }
  return tables;
}

/**
 * 2^bits·log(x/2^point) for a positive integer x, with an error below 2.
 *
 * The mantissa is divided by tabulated numbers 1 + j/64ᵏ until it is close to 1, and the series of artanh does the rest.
 */
export function fixedLog(x: bigint, point: number, bits: number): bigint {
  const { width, one, log2, levels } = tablesFor(bits);
  const exponent = bitLength(x) - 1;
  let y = x << (width - BigInt(exponent));
  let sum = BigInt(exponent - point) * log2;
  for (const { scale, drop, logs } of levels) {
    const digit = Number((y - one) >> drop);
    if (digit === 0) continue;
    logs[digit] ??= [(1n << scale) + BigInt(digit), logOfRatio(BigInt(digit), (2n << scale) + BigInt(digit), width)];
    y = (y << scale) / logs[digit][0];
    sum += logs[digit][1];
  }
  const z = ((y - one) << width) / (y + one);
  const square = (z * z) >> width;
  let series = z;
  for (let term = (z * square) >> width, k = 3n; term > 0n; term = (term * square) >> width, k += 2n)
    series += term / k;
  return (sum + 2n * series) >> BigInt(GUARD);
}
