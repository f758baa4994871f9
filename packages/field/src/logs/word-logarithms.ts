import { entryBits } from "@buchmann/arith";
import { instantiate, type KernelMemory, poll, reserve } from "@buchmann/runtime";
import { wasm } from "../../generated/logarithms.ts";
import { EXACT_LIMIT, sizeOf, toDoubles } from "../element/doubles.ts";
import { embeddings } from "../embeddings/index.ts";
import type { Field, Integral } from "../types.ts";

/** The exports of assembly/logarithms. */
interface Exports extends Record<"element" | "basis" | "logs", { readonly value: number }> {
  readonly memory: KernelMemory;
  configure(degree: number, realPlaces: number, valueLimbs: number, point: number, logLimbs: number): number;
  takeLogarithms(): number;
}

/** The kernel's error bounds hold up to these. */
const MOST_BITS = 512;
const MOST_VALUE_WORDS = 32;

let kernel: Exports | undefined;

/**
 * `logarithms` in machine words, for a multiple of 32 bits. An element that is too large for them, or that cancels too
 * much at some place, is left undefined.
 */
export function wordLogarithms(K: Field, elements: readonly Integral[], bits: number): (bigint[] | undefined)[] {
  if (bits > MOST_BITS || bits % 32 !== 0) return [];
  const point = Math.max(256, 64 * Math.ceil((bits + 80) / 64));
  const basis = embeddings(K, point);
  const valueWords = Math.ceil((entryBits(basis) + 54) / 64);
  if (valueWords > MOST_VALUE_WORDS) return [];

  kernel ??= instantiate<Exports>(wasm);
  const { memory, takeLogarithms } = kernel;
  reserve(memory, kernel.configure(K.degree, K.signature[0], 2 * valueWords, point, bits / 32));
  const basisWords = new BigInt64Array(memory.buffer, kernel.basis.value);
  basis.flat().forEach((entry, i) => {
    for (let k = 0, rest = entry; k < valueWords; k++, rest >>= 64n) basisWords[i * valueWords + k] = rest;
  });

  const coordinates = new Float64Array(memory.buffer, kernel.element.value);
  const signed = new BigInt64Array(memory.buffer, kernel.logs.value);
  const unsigned = new BigUint64Array(memory.buffer, kernel.logs.value);
  const words = (bits + 64) >> 6;
  const end = words * (K.signature[0] + K.signature[1] - 1);
  return elements.map((element, i) => {
    if (i % 64 === 0) poll();
    const doubles = toDoubles(element);
    coordinates.set(doubles);
    if (!(sizeOf(doubles) < EXACT_LIMIT && takeLogarithms())) return undefined;
    const logs: bigint[] = [];
    for (let start = 0; start < end; start += words) {
      let log = signed[start + words - 1];
      for (let k = start + words - 2; k >= start; k--) log = (log << 64n) + unsigned[k];
      logs.push(log);
    }
    return logs;
  });
}
