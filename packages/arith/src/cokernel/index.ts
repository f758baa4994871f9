export { divideBy, imagesUnder, type Presentation, productOf } from "./characters.ts";
export { solveCongruences } from "./congruences.ts";
export type { SparseRow } from "./elimination-kernel.ts";
export { balancedShift, reduceFurther, type WeightedBasis } from "./gradual-lll.ts";
export { columnsOf, entryBits, identityRows, matrixProduct, pack, type Rows, unpack } from "./packed.ts";
export { RelationLattice } from "./relation-lattice.ts";
export { smithModulo } from "./smith.ts";
export { inKernel } from "./substitution.ts";
