// The logarithms of an algebraic integer at the places, from its coordinates and the basis in fixed point.
import { addMultiple, addProduct, bitLength, clear, isNegative, limb, negate, setLimb } from "./limbs";
import { logarithm, setPrecision } from "./log";

let degree = 0;
let realPlaces = 0;
/** The limbs of a value at a place, and the bits after its point. */
let width = 0;
let point = 0;
/** The limbs of a logarithm after the point, without the one that guards them. */
let precision = 0;

/** Doubles, each an integer below 2⁵³. */
export let element: usize = 0;
/** Row i is ωᵢ at the places, each entry within one unit. */
export let basis: usize = 0;
/** For each place but the last, `precision` + 1 limbs, padded with the sign to an even number. */
export let logs: usize = 0;
let value: usize = 0;
let square: usize = 0;
let guarded: usize = 0;

/** Lays out memory, and returns the number of bytes that it needs. The width must be even. */
export function configure(fieldDegree: i32, real: i32, valueLimbs: i32, valuePoint: i32, logLimbs: i32): usize {
  degree = fieldDegree;
  realPlaces = real;
  width = valueLimbs;
  point = valuePoint;
  precision = logLimbs;
  setPrecision(precision + 1);
  element = (__heap_base + 15) & ~15;
  basis = element + 8 * degree;
  logs = basis + 4 * width * degree * degree;
  value = logs + 4 * (precision + 2) * degree;
  square = value + 4 * width;
  guarded = square + 8 * width;
  return guarded + 4 * (precision + 2);
}

function coordinate(i: i32): i64 {
  return i64(load<f64>(element + (i << 3)));
}

/** The size of the element's entry in column j of the basis. */
function evaluate(j: i32): void {
  clear(value, width);
  for (let i = 0; i < degree; i++) {
    const entry = basis + 4 * width * (i * degree + j);
    const low = i64(i32(coordinate(i)));
    const high = (coordinate(i) - low) >> 32;
    if (low !== 0) addMultiple(value, entry, low, width);
    if (high !== 0) addMultiple(value + 4, entry, high, width - 1);
  }
  if (isNegative(value, width)) negate(value, width);
}

function writeLog(place: i32): void {
  const length = (precision + 2) & ~1;
  const target = logs + 4 * length * place;
  setLimb(target, length - 1, isNegative(guarded, precision + 2) ? -1 : 0);
  for (let i = 0; i <= precision; i++) setLimb(target, i, limb(guarded, i + 1));
}

/**
 * Fills `logs`, each within 2 units of its last limb. Returns false if too much cancels at some place: a value is
 * within Σ|xᵢ| units of the truth, and must outweigh that by 4 bits more than are wanted.
 */
export function takeLogarithms(): bool {
  let size: i64 = 0;
  for (let i = 0; i < degree; i++) size += abs(coordinate(i));
  const leastBits = 64 - i32(clz(size)) + 32 * precision + 4;
  for (let place = 0; place < (degree + realPlaces) / 2 - 1; place++) {
    if (place < realPlaces) {
      evaluate(place);
      if (bitLength(value, width) <= leastBits) return false;
      logarithm(guarded, value, width, point);
    } else {
      clear(square, 2 * width);
      for (let j = 2 * place - realPlaces; j < 2 * place - realPlaces + 2; j++) {
        evaluate(j);
        addProduct(square, value, value, width);
      }
      if (bitLength(square, 2 * width) <= 2 * leastBits) return false;
      logarithm(guarded, square, 2 * width, 2 * point);
    }
    writeLog(place);
  }
  return true;
}
