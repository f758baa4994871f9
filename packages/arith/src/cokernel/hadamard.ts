import { even, workspace } from "./linear-kernel.ts";
import type { DenseRows } from "./modular.ts";

/**
 * An integer b with |det A| < 2^b, for a square integer matrix with no zero row and fewer than 2²⁰ rows.
 *
 * Hadamard's inequality is applied to TA, where T is unit triangular, found in floats, and makes the rows nearly
 * orthogonal. Row i of the rounded product is within (size + 1)·2⁻⁵²·Σⱼ |Tᵢⱼ|·‖Aⱼ‖ of the true one. All other
 * roundings are relative, and together stay far below the spare factor of 2.
 */
export function determinantBits(matrix: DenseRows): number {
  const size = matrix.length;
  const stride = even(size);
  const block = size * stride;
  const { kernel, heap } = workspace(3 * block + stride);
  for (let i = 0; i < size; i++) heap.set(matrix[i], i * stride);
  kernel.orthogonalize(0, 8 * block, 16 * block, size, 24 * block);

  const length = (from: number): number => {
    let sum = 0;
    for (let j = from; j < from + size; j++) sum += heap[j] * heap[j];
    return Math.sqrt(sum);
  };
  const lengths = matrix.map((_, i) => length(i * stride));
  const tight = lengths.map((_, i) => {
    let spread = 0;
    for (let j = 0; j <= i; j++) spread += Math.abs(heap[block + i * stride + j]) * lengths[j];
    return length(2 * block + i * stride) + (size + 1) * Number.EPSILON * spread;
  });
  return Math.min(productBits(lengths), tight.every(Number.isFinite) ? productBits(tight) : Infinity) + 1;
}

function productBits(factors: readonly number[]): number {
  let bits = 0;
  let rest = 1;
  for (const factor of factors) {
    for (rest *= factor; rest > 1; rest /= 2) bits++;
    for (; rest < 0.5; rest *= 2) bits--;
  }
  return bits;
}
