// Link 4: the units are exact and independent, and their regulator is enclosed.
import {
  bitLength,
  determinantRange,
  entryBits,
  inKernel,
  type Range,
  type Rows,
  rangeAccuracy,
} from "@buchmann/arith";
import { type Field, LogarithmTable, type Product, unitRank } from "@buchmann/field";
import { poll } from "@buchmann/runtime";
import { LIMITS } from "../format.ts";
import { readEach, readInteger, readList, readObject, readSmall, readTuple, reject } from "../read.ts";
import type { FactoredElement } from "./elements.ts";

/** The claim that the regulator lies from lower/scale to upper/scale. */
export interface RegulatorClaim {
  readonly lower: bigint;
  readonly upper: bigint;
  readonly scale: bigint;
}

export interface CheckedUnits {
  readonly products: readonly Product[];
  /** Each unit's exponent on every element. */
  readonly exponents: Rows;
  readonly logarithms: LogarithmTable;
}

/** Bits beyond the width of the claim at first, and at last: the truth may lie very close to one of its ends. */
const FIRST_MARGIN = 6;
const LAST_MARGIN = 256;
/** A claim that is narrower than this is approached in stages, so that a false one costs little. */
const FIRST_STAGE = 128;

export function readRegulator(value: unknown): RegulatorClaim {
  const ends = readObject(value, "regulator", ["lower", "upper"]);
  const parts = [ends.lower, ends.upper].map((end) => {
    const match = typeof end === "string" && end.length <= LIMITS.regulatorDigits && /^(\d+)(?:\.(\d+))?$/.exec(end);
    if (!match) reject(`the regulator's ends must be decimal strings of at most ${LIMITS.regulatorDigits} digits`);
    return [match[1], match[2] ?? ""];
  });
  const places = Math.max(parts[0][1].length, parts[1][1].length);
  const [lower, upper] = parts.map(([whole, fraction]) => BigInt(whole + fraction.padEnd(places, "0")));
  if (lower > upper) reject("the regulator's lower end is above its upper end");
  return { lower, upper, scale: 10n ** BigInt(places) };
}

/** Products of the elements, as many as the unit rank, in which every prime ideal cancels. */
export function checkUnits(K: Field, list: unknown, elements: readonly FactoredElement[]): CheckedUnits {
  const exponents: bigint[][] = [];
  const products = readEach(readTuple(list, "units", unitRank(K)), "units", (unit) => {
    poll();
    const row = new Array<bigint>(elements.length).fill(0n);
    const product: [FactoredElement["coordinates"], bigint][] = [];
    for (const entry of readList(unit, "a unit")) {
      const pair = readTuple(entry, "a power", 2);
      const position = readSmall(pair[0], "the position of an element", 0, elements.length - 1);
      const exponent = readInteger(pair[1], "an exponent");
      row[position] += exponent;
      product.push([elements[position].coordinates, exponent]);
    }
    exponents.push(row);
    return product;
  });
  if (exponents.length > 0 && !inKernel(exponents, elements)) {
    reject(
      `units[${exponents.findIndex((row) => !inKernel([row], elements))}] is not a unit: its factors do not cancel`,
    );
  }
  const coordinates = elements.map((element) => element.coordinates);
  return { products, exponents, logarithms: new LogarithmTable(K, coordinates) };
}

const claimedBits = ({ lower, upper }: RegulatorClaim): number => bitLength(upper) - bitLength(upper - lower);

/** Encloses the regulator of the units to this many bits. A regulator is 0 or above 0.2 (Friedman, 1989). */
export function regulatorOf({ logarithms, exponents }: CheckedUnits, accuracy: number): Range {
  const least = entryBits(exponents) + accuracy + 16;
  for (let extra = 0; extra <= LIMITS.cancelledBits; extra = Math.max(32, 2 * extra)) {
    const { logs, errors } = logarithms.of(exponents, least + extra);
    const range = determinantRange(logs, errors, logarithms.bits);
    if (rangeAccuracy(range) >= accuracy) return range;
    if (range.upper << 3n < 1n << BigInt(range.point)) reject("the units are not independent");
  }
  return reject(
    `the units are so far from reduced that more than ${LIMITS.cancelledBits} bits cancel in the regulator`,
  );
}

export const firstAccuracy = (claim: RegulatorClaim): number =>
  Math.min(FIRST_STAGE, Math.max(24, claimedBits(claim) + FIRST_MARGIN));

/** Narrows the enclosure until it lies inside the claimed one. */
export function checkRegulator(units: CheckedUnits, first: Range, claim: RegulatorClaim): Range {
  const last = claimedBits(claim) + LAST_MARGIN;
  for (let accuracy = firstAccuracy(claim), range = first; ; range = regulatorOf(units, accuracy)) {
    const [lower, upper] = [range.lower * claim.scale, range.upper * claim.scale];
    const [least, most] = [claim.lower << BigInt(range.point), claim.upper << BigInt(range.point)];
    if (lower >= least && upper <= most) return range;
    if (upper < least || lower > most) reject("the regulator is outside the claimed enclosure");
    if (accuracy >= last) reject("the regulator cannot be told from an end of the claimed enclosure");
    accuracy = Math.min(last, 2 * accuracy);
  }
}
