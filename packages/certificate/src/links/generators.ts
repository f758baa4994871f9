// The claimed generators are a basis of the class group.
import { abs, bitLength, divideBy, entryBits, imagesUnder, type Presentation } from "@buchmann/arith";
import {
  equalIdeals,
  type Field,
  type Ideal,
  idealOf,
  idealOfPrime,
  multiplyIdeals,
  norm,
  type PrimeIdeal,
  parseElement,
  unitIdeal,
} from "@buchmann/field";
import { poll } from "@buchmann/runtime";
import { LIMITS } from "../format.ts";
import { readEach, readInteger, readList, readText, readTuple, reject } from "../read.ts";
import type { CoordinateReader } from "./basis.ts";
import { readFactors } from "./elements.ts";

/** A product of powers of the base's prime ideals. */
export type Word = readonly (readonly [column: number, exponent: bigint])[];

/** Integers are within the limit when they have at most this many bits. */
const MOST_BITS = Math.ceil(LIMITS.digits / Math.log10(2));

/** The ideal at the end of a chain, and a word in the same class. Principal factors keep the ideal small. */
function followChain(K: Field, chain: unknown, base: readonly PrimeIdeal[], readCoordinates: CoordinateReader) {
  const word = new Map<number, bigint>();
  let ideal = unitIdeal(K);
  const multiplyBy = (other: Ideal) => {
    poll();
    ideal = ideal.rows[0][0] === 1n && ideal.denominator === 1n ? other : multiplyIdeals(K, ideal, other);
    if (entryBits([ideal.rows[0], [ideal.denominator]]) > MOST_BITS) {
      reject(`the ideal has grown past the limit of ${LIMITS.digits} digits`);
    }
  };
  readEach(readList(chain, "a chain", LIMITS.steps), "step", (entry) => {
    const step = readTuple(entry, "a step", 3);
    const { columns, exponents } = readFactors(step[0], base.length);
    const factor = { numerator: readCoordinates(step[1]), denominator: readInteger(step[2], "the denominator") };
    if (factor.denominator < 1n) reject("the denominator must be positive");
    if (bitLength(abs(norm(K, factor.numerator))) > K.degree * bitLength(factor.denominator) + MOST_BITS) {
      reject(`the multiplier's norm is past the limit of ${LIMITS.digits} digits`);
    }
    multiplyBy(ideal);
    for (const [column, exponent] of word) word.set(column, 2n * exponent);
    columns.forEach((column, j) => {
      for (let k = 0; k < exponents[j]; k++) multiplyBy(idealOfPrime(K, base[column]));
      word.set(column, (word.get(column) ?? 0n) + BigInt(exponents[j]));
    });
    if (factor.numerator.some((c, i) => c !== (i === 0 ? factor.denominator : 0n))) multiplyBy(idealOf(K, [factor]));
  });
  return { ideal, word: [...word] };
}

/** Words in the classes of the claimed generators. */
export function checkChains(
  K: Field,
  stated: { readonly generators: unknown; readonly chains: unknown },
  count: number,
  base: readonly PrimeIdeal[],
  readCoordinates: CoordinateReader,
): Word[] {
  const ideals = readEach(readTuple(stated.generators, "generators", count), "generators", (entry) => {
    const texts = readTuple(entry, "an ideal", 2).map((text) => readText(text, "an element"));
    if (readInteger(texts[0], "the first element") < 1n) reject("the first element must be positive");
    const elements = texts.map((text) => parseElement(K, text));
    if (entryBits(elements.map(({ numerator, denominator }) => [...numerator, denominator])) > MOST_BITS) {
      reject(`an element is past the limit of ${LIMITS.digits} digits`);
    }
    return idealOf(K, elements);
  });
  return readEach(readTuple(stated.chains, "chains", count), "chains", (chain, i) => {
    const { ideal, word } = followChain(K, chain, base, readCoordinates);
    if (!equalIdeals(ideal, ideals[i])) reject(`the chain does not lead to generators[${i}]`);
    return word;
  });
}

/** The class of a word. */
export function classOfWord({ invariants, images }: Presentation, word: Word): bigint[] {
  if (word.length === 0) return invariants.map(() => 0n);
  const letters = { invariants, images: word.map(([column]) => images[column]) };
  return imagesUnder(letters, [word.map(([, exponent]) => exponent)])[0];
}

/** Classes gᵢ with dᵢgᵢ = 0 that generate a group of order ∏dᵢ are a basis of it. */
export function checkGenerators(group: Presentation, words: readonly Word[]): void {
  const { invariants } = group;
  const classes = words.map((word) => classOfWord(group, word));
  classes.forEach((image, i) => {
    if (image.some((x, j) => (x * invariants[i]) % invariants[j] !== 0n)) {
      reject(`generators[${i}] does not have order ${invariants[i]}`);
    }
  });
  if (divideBy({ invariants, images: classes }, classes).invariants.length > 0) {
    reject("the generators do not generate the class group");
  }
}
