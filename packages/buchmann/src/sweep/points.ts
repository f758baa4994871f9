import type { FieldDescription } from "@buchmann/primes";
import { primeNorms } from "@buchmann/primes";
import type { Control } from "@buchmann/runtime";
import type { SweepPoint } from "./types.ts";

/** Multiples of the default size, closest where the best one is likely to lie. */
const SIZE_FACTORS = [0.25, 0.35, 0.5, 0.7, 1, 1.4, 2, 2.8, 4, 8];

/** Bounds around the default size. Ideals of equal norm stay together, so there may be fewer bounds than factors. */
export async function pointsAround(field: FieldDescription, size: number, control: Control): Promise<SweepPoint[]> {
  const sizes = SIZE_FACTORS.map((factor) => Math.max(1, Math.round(factor * size)));
  let norms = await primeNorms(field, 64, control);
  for (let limit = 128; norms.length < Math.max(...sizes); limit *= 2) norms = await primeNorms(field, limit, control);
  const bounds = new Set(sizes.map((count) => norms[count - 1]));
  return [...bounds].map((bound) => ({ bound, size: norms.lastIndexOf(bound) + 1 }));
}
