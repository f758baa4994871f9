import { abs, bitLength, entryBits, fixedLog, matrixProduct, type Rows } from "@buchmann/arith";
import { ensure, poll } from "@buchmann/runtime";
import { embeddings } from "../embeddings/index.ts";
import type { Field, Integral } from "../types.ts";
import { wordLogarithms } from "./word-logarithms.ts";

/** Each logarithm that `logarithms` gives is within this many units of the truth. */
export const LOG_ERROR = 3n;

/** Fewer logarithms than this do not repay loading the kernel. */
const REPAYS_THE_KERNEL = 200;

export const unitRank = ({ signature }: Field): number => signature[0] + signature[1] - 1;

/**
 * Each nonzero element at the real places, and its squared modulus at the complex ones, with relative error below
 * 2^−(bits + 1). They are scaled by 2^point and 2^(2·point).
 */
export function placeValues(K: Field, elements: readonly Integral[], bits: number): { values: Rows; point: number } {
  const [real] = K.signature;
  // An entry of the product is within Σ|xᵢ| < 2^errorBits units of the truth.
  const errorBits = entryBits(elements) + bitLength(BigInt(K.degree));
  const least = 1n << BigInt(bits + errorBits + 4);
  const leastSquare = least * least;
  ensure(
    elements.every((element) => element.some((x) => x !== 0n)),
    "an element is not zero",
  );
  for (let point = 32 * Math.ceil((bits + errorBits + 12) / 32); ; point += 32 * Math.ceil(point / 128)) {
    poll();
    let accurate = true;
    const values = matrixProduct(elements, embeddings(K, point)).map((row) => {
      const places = row.slice(0, real);
      for (let j = 0; j < real; j++) accurate &&= abs(row[j]) >= least;
      for (let j = real; j < K.degree; j += 2) {
        const square = row[j] * row[j] + row[j + 1] * row[j + 1];
        accurate &&= square >= leastSquare;
        places.push(square);
      }
      return places;
    });
    if (accurate) return { values, point };
  }
}

function bigLogarithms(K: Field, elements: readonly Integral[], bits: number): bigint[][] {
  const rank = unitRank(K);
  const { values, point } = placeValues(K, elements, bits);
  return values.map((row) => {
    if (bits > 256 || rank > 16) poll();
    return row.slice(0, rank).map((value, v) => fixedLog(abs(value), v < K.signature[0] ? point : 2 * point, bits));
  });
}

/** 2^bits·log|α|ᵥ for each nonzero element and each place v but the last. At a complex place |α|ᵥ is the squared modulus. */
export function logarithms(K: Field, elements: readonly Integral[], bits: number): bigint[][] {
  const quick = elements.length * unitRank(K) >= REPAYS_THE_KERNEL ? wordLogarithms(K, elements, bits) : [];
  const others = elements.filter((_, i) => quick[i] === undefined);
  const slow = others.length > 0 ? bigLogarithms(K, others, bits) : [];
  let next = 0;
  return elements.map((_, i) => quick[i] ?? slow[next++]);
}
