import { type Field, type Product, placeValues } from "@buchmann/field";
import { Control, type RunOptions } from "@buchmann/runtime";
import { computationOf } from "../result.ts";
import type { ClassGroup } from "../types.ts";
import { readProduct } from "./read.ts";
import type { FieldElement } from "./types.ts";

/** For each real place, 1 if the product is negative there and 0 if it is positive. */
export function signBits(K: Field, product: Product): bigint[] {
  const odd = product.filter(([, exponent]) => exponent % 2n !== 0n).map(([base]) => base);
  const { values } = placeValues(K, odd, 1);
  return Array.from({ length: K.signature[0] }, (_, v) => BigInt(values.filter((row) => row[v] < 0n).length % 2));
}

export async function signs(group: ClassGroup, element: FieldElement, options?: RunOptions): Promise<(1 | -1)[]> {
  const { K } = computationOf(group);
  return new Control(options).step(() => signBits(K, readProduct(K, element)).map((bit) => (bit === 0n ? 1 : -1)));
}
