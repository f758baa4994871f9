export { factorInteger } from "./factor-integer.ts";
export { isPrime } from "./is-prime.ts";
