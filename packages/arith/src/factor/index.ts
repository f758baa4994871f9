export { factorInteger, type Piece, splitComposite } from "./factor-integer.ts";
export { isPrime } from "./is-prime.ts";
export { perfectPowerBase } from "./perfect-power.ts";
export { smallPrimeDivisors } from "./trial-division.ts";
