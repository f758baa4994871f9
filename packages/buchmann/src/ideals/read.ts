// Users' ideals and elements.
import { abs, bitLength, entryBits } from "@buchmann/arith";
import { type Element, type Field, fromInteger, type Product, parseElement } from "@buchmann/field";
import { InputError, LimitError, poll } from "@buchmann/runtime";
import type { FieldElement, IdealGenerators } from "./types.ts";

const MOST_GENERATORS = 1000;
const MOST_FACTORS = 100_000;
const MOST_EXPONENT_DIGITS = 2000;
/** For the digits of an ideal's generators times the degree, which is about the length of their norms. */
const MOST_NORM_DIGITS = 20_000;

const digitsOf = (bits: number): number => Math.floor(bits * Math.log10(2));

/** Cuts a list at its outermost commas. It may stand in brackets, as ideals are printed. */
function splitList(text: string): string[] {
  const parts: string[] = [];
  let [depth, start, closings] = [0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    if ("([".includes(text[i])) depth++;
    else if (")]".includes(text[i]) && --depth === 0) closings++;
    else if (text[i] === "," && depth === 0) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  const inside = /^\s*(?:\((.*)\)|\[(.*)\])\s*$/s.exec(text);
  const isEnclosed = parts.length === 0 && closings === 1 && inside !== null;
  return isEnclosed ? splitList(`${inside[1] ?? inside[2]},`).slice(0, -1) : [...parts, text.slice(start)];
}

/** The nonzero generators of an ideal, of which there is at least one. */
export function readGenerators(K: Field, generators: IdealGenerators): Element[] {
  const texts = typeof generators === "string" ? splitList(generators) : generators;
  if (!Array.isArray(texts) || texts.some((text) => typeof text !== "string")) {
    throw new InputError('an ideal is given by its generators as text, such as "3, x + 1"');
  }
  if (texts.length > MOST_GENERATORS) {
    throw new LimitError(`the ideal has ${texts.length} generators, past the limit of ${MOST_GENERATORS}`);
  }
  if (texts.length === 0 || texts.some((text) => text.trim() === "")) {
    throw new InputError('a generator of the ideal is missing: write them as in "3, x + 1"');
  }
  const elements = texts
    .map((text) => parseElement(K, text))
    .filter(({ numerator }) => numerator.some((x) => x !== 0n));
  if (elements.length === 0) throw new InputError("the ideal is zero");
  const denominators = [...new Set(elements.map(({ denominator }) => denominator))];
  const bits = denominators.reduce(
    (sum, denominator) => sum + bitLength(denominator),
    entryBits(elements.map(({ numerator }) => numerator)),
  );
  const most = Math.floor(MOST_NORM_DIGITS / K.degree);
  if (digitsOf(bits) > most) {
    throw new LimitError(
      `the ideal's generators have ${digitsOf(bits)} digits, past the limit of ${most} in degree ${K.degree}`,
    );
  }
  return elements;
}

export function readProduct(K: Field, element: FieldElement): Product {
  const factors = typeof element === "string" ? [[element, 1n] as const] : element;
  const isPair = (pair: unknown) =>
    Array.isArray(pair) && pair.length === 2 && typeof pair[0] === "string" && typeof pair[1] === "bigint";
  if (!Array.isArray(factors) || !factors.every(isPair)) {
    throw new InputError('an element is text, or a list of pairs of text and a bigint, such as [["x + 1", 3n]]');
  }
  if (factors.length > MOST_FACTORS) {
    throw new LimitError(`the product has ${factors.length} factors, past the limit of ${MOST_FACTORS}`);
  }
  const ofDenominators = new Map<bigint, bigint>();
  const product = factors.map(([text, exponent]) => {
    poll();
    const digits = digitsOf(bitLength(abs(exponent)));
    if (digits > MOST_EXPONENT_DIGITS) {
      throw new LimitError(`an exponent has ${digits} digits, past the limit of ${MOST_EXPONENT_DIGITS}`);
    }
    const { numerator, denominator } = parseElement(K, text);
    if (numerator.every((x) => x === 0n)) throw new InputError("the element is zero, or has a factor that is");
    if (denominator !== 1n) ofDenominators.set(denominator, (ofDenominators.get(denominator) ?? 0n) - exponent);
    return [numerator, exponent] as const;
  });
  return [...product, ...[...ofDenominators].map(([integer, power]) => [fromInteger(K, integer), power] as const)];
}
