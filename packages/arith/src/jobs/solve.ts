import type { Job } from "@buchmann/runtime";
import { type DenseRows, solveModulo } from "../cokernel/modular.ts";
import type { Rows } from "../cokernel/packed.ts";

export interface LinearSystem {
  readonly matrix: DenseRows;
  readonly sides: Rows;
  readonly scaled: boolean;
}

/** Solves one linear system modulo each prime that it is given. */
export const job: Job<LinearSystem, LinearSystem, number, number[] | undefined> = {
  name: "arith/solve",
  setup: (system) => system,
  run({ matrix, sides, scaled }, p) {
    const modulus = BigInt(p);
    const reduced = sides.map((side) => side.map((entry) => Number(entry % modulus)));
    return solveModulo(matrix, reduced, p, scaled);
  },
};
