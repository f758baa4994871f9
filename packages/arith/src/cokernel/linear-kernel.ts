import { instantiate, reserve } from "@buchmann/runtime";
import { wasm } from "../../generated/linear.ts";

/** The functions of assembly/linear. Pointers and strides are in bytes. */
interface LinearKernel {
  readonly memory: WebAssembly.Memory;
  triangularize(vectors: number, stride: number, triangle: number, count: number): void;
  reduce(
    triangle: number,
    count: number,
    companion: number,
    sizes: number,
    delta: number,
    largestMultiple: number,
  ): number;
  echelon(matrix: number, stride: number, rows: number, columns: number, prime: number, report: number): number;
  backSubstitute(matrix: number, stride: number, size: number): void;
  orthogonalize(matrix: number, transform: number, product: number, size: number, squares: number): void;
}

let kernel: LinearKernel | undefined;
let heap = new Float64Array(0);

/** The thread's one kernel, with this many zeroed doubles of its memory. They are valid until the next call. */
export function workspace(doubles: number): { kernel: LinearKernel; heap: Float64Array } {
  kernel ??= instantiate<LinearKernel>(wasm);
  if (heap.length < doubles) {
    reserve(kernel.memory, 8 * doubles);
    heap = new Float64Array(kernel.memory.buffer);
  }
  heap.fill(0, 0, doubles);
  return { kernel, heap };
}

/** The kernel's rows have even length. */
export const even = (count: number): number => count + (count & 1);
