import { even, workspace } from "./linear-kernel.ts";
import { entryBits, matrixProduct, type Rows } from "./packed.ts";

/** Lattice vectors in two parts. The heavy part counts for 2^−shift of its size. */
export interface WeightedBasis {
  readonly light: Rows;
  readonly heavy: Rows;
  readonly shift: number;
}

/** Bits of weight that one reduction in doubles takes on. */
const STEP = 28;
const MOST_PASSES = 4;
/** Multiples past this are taken in BigInt, so that they do not use up the range of the doubles. */
const HUGE = 1e9;

function copyScaled(rows: Rows, shift: number, heap: Float64Array, start: number, stride: number): void {
  const dropped = Math.max(0, shift - 500);
  const bits = BigInt(dropped);
  const scale = 2 ** (dropped - shift);
  rows.forEach((row, i) => {
    for (let j = 0; j < row.length; j++)
      heap[start + i * stride + j] = Number(dropped ? row[j] >> bits : row[j]) * scale;
  });
}

/** Makes the reductions against far shorter vectors, whose multiples the kernel cannot hold. Returns whether any were due. */
function subtractHugeMultiples(triangle: Float64Array, width: number, change: bigint[][]): boolean {
  let due = false;
  for (let k = 1; k < change.length; k++) {
    for (let j = k - 1; j >= 0; j--) {
      const entry = triangle[k * width + j];
      const q = Math.round(entry / triangle[j * width + j]);
      if (!(Math.abs(q) > HUGE && Math.abs(q) < Infinity && Math.abs(entry) > 1e-5 * triangle[k * width + k])) continue;
      for (let i = 0; i <= j; i++) triangle[k * width + i] -= q * triangle[j * width + i];
      change[k] = change[k].map((x, i) => x - BigInt(q) * change[j][i]);
      due = true;
    }
  }
  return due;
}

function reduceOnce({ light, heavy, shift }: WeightedBasis): { basis: WeightedBasis; settled: boolean } {
  const count = light.length;
  const stride = even(light[0].length + heavy[0].length);
  const width = even(count);
  const triangle = count * stride;
  const companion = triangle + count * width;
  const sizes = companion + count * width;
  const { kernel, heap } = workspace(sizes + width);
  // Squares must neither overflow nor vanish, so sizes are centred on 1 where they allow it.
  const bits = entryBits(light);
  const scale = Math.max(bits >> 1, bits - 350);
  copyScaled(light, scale, heap, 0, stride);
  copyScaled(heavy, scale + shift, heap, light[0].length, stride);
  for (let i = 0; i < count; i++) heap[companion + i * width + i] = 1;
  kernel.triangularize(0, 8 * stride, 8 * triangle, count);
  const finished = kernel.reduce(8 * triangle, count, 8 * companion, 8 * sizes, 0.99, 100 * HUGE);

  const change = light.map((_, i) => light.map((_, j) => BigInt(heap[companion + i * width + j])));
  const settled = !subtractHugeMultiples(heap.subarray(triangle), width, change) && finished !== 0;
  return { basis: { light: matrixProduct(change, light), heavy: matrixProduct(change, heavy), shift }, settled };
}

/** The shift at which the heavy part does not yet outweigh the light one. */
export const balancedShift = (light: Rows, heavy: Rows): number => entryBits(heavy) - entryBits(light);

/**
 * Makes the heavy part weigh more, and reduces again. Feeding the weight in gradually lets doubles reduce a lattice
 * with a heavy part of any size. The change of basis is exact and unimodular, whatever the rounding.
 */
export function reduceFurther(before: WeightedBasis, leastShift = -Infinity): WeightedBasis {
  let result = reduceOnce({ ...before, shift: Math.max(before.shift - STEP, leastShift) });
  for (let pass = 1; pass < MOST_PASSES && !result.settled; pass++) result = reduceOnce(result.basis);
  return result.basis;
}
