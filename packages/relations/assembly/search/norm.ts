// The norm of a candidate, from the embeddings. It is an integer, and is recovered by rounding: from doubles while it
// is small, and from sums of two doubles, with Dekker's exact product, up to about 2⁹⁴.
import { addMultiple, clear } from "../../../arith/assembly/linear/vectors";
import { basis, degree, high, integralHigh, integralLow, low, realPlaces, rough, sums, width } from "./state";

const SPLITTER: f64 = 134217729;
const ROUGH_LIMIT: f64 = 2199023255552;

let hasRough = false;
let hasPrecise = false;
/** 1/N(I) for the current ideal I. */
let scaleHigh: f64 = 1;
let scaleLow: f64 = 0;
/** N(α)/N(I) = normHigh + normLow. Also the accumulator of `multiplyBy`. */
export let normHigh: f64 = 0;
export let normLow: f64 = 0;

/** ab − fl(ab). */
function productError(a: f64, b: f64): f64 {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** a + b − fl(a + b). */
function sumError(a: f64, b: f64): f64 {
  const virtual = a + b - a;
  return a - (a + b - virtual) + (b - virtual);
}

function upperHalf(a: v128): v128 {
  const stretched = f64x2.mul(a, f64x2.splat(SPLITTER));
  return f64x2.sub(stretched, f64x2.sub(stretched, a));
}

export function forgetEmbeddings(): void {
  hasRough = false;
  hasPrecise = false;
}

/** Takes N(I) as a sum of two doubles. */
export function setIdealNorm(upper: f64, lower: f64): void {
  scaleHigh = 1 / upper;
  scaleLow = (1 - scaleHigh * upper - productError(scaleHigh, upper) - scaleHigh * lower) / upper;
}

/** target = Σ coefficients[i]·rows[i]. */
export function combine(target: usize, coefficients: usize, rows: usize): void {
  clear(target, width);
  for (let i = 0; i < degree; i++) {
    const coefficient = load<f64>(coefficients + (i << 3));
    if (coefficient !== 0) addMultiple(target, rows + i * width, coefficient, width);
  }
}

export function embedRoughly(): void {
  for (let i = 0; i < degree; i++) combine(rough + i * width, basis + i * width, integralHigh);
  hasRough = true;
}

/** Embeds the basis as high + low, where the high parts of a column lie on a grid so that small sums are exact. */
export function embedPrecisely(): void {
  for (let at: usize = 0; at < width; at += 16) {
    let most = f64x2.splat(0);
    for (let i = 0; i < degree; i++) {
      let sum = f64x2.splat(0);
      let rest = f64x2.splat(0);
      for (let j = 0; j < degree; j++) {
        const a = v128.load64_splat(basis + i * width + (j << 3));
        const b = v128.load(integralHigh + j * width + at);
        const aHigh = upperHalf(a);
        const bHigh = upperHalf(b);
        const aLow = f64x2.sub(a, aHigh);
        const bLow = f64x2.sub(b, bHigh);
        const product = f64x2.mul(a, b);
        let error = f64x2.add(f64x2.sub(f64x2.mul(aHigh, bHigh), product), f64x2.mul(aHigh, bLow));
        error = f64x2.add(f64x2.add(error, f64x2.mul(aLow, bHigh)), f64x2.mul(aLow, bLow));
        const total = f64x2.add(sum, product);
        const virtual = f64x2.sub(total, sum);
        const lost = f64x2.add(f64x2.sub(sum, f64x2.sub(total, virtual)), f64x2.sub(product, virtual));
        rest = f64x2.add(
          rest,
          f64x2.add(f64x2.add(error, lost), f64x2.mul(a, v128.load(integralLow + j * width + at))),
        );
        sum = total;
      }
      v128.store(high + i * width + at, sum);
      v128.store(low + i * width + at, rest);
      most = f64x2.pmax(most, f64x2.abs(sum));
    }
    const grid = f64x2.mul(most, f64x2.splat(64));
    for (let cell = at; cell < width * degree; cell += width) {
      const value = v128.load(high + cell);
      const rounded = f64x2.sub(f64x2.add(value, grid), grid);
      v128.store(high + cell, rounded);
      v128.store(low + cell, f64x2.add(v128.load(low + cell), f64x2.sub(value, rounded)));
    }
  }
  hasPrecise = true;
}

function multiplyBy(upper: f64, lower: f64): void {
  normLow = productError(normHigh, upper) + (normHigh * lower + normLow * upper);
  normHigh *= upper;
}

function preciseNorm(): void {
  normHigh = scaleHigh;
  normLow = scaleLow;
  for (let j = 0; j < degree; j++) {
    const at = sums + (j << 3);
    const x = load<f64>(at) + load<f64>(at + width);
    const dx = sumError(load<f64>(at), load<f64>(at + width));
    if (j < realPlaces) {
      multiplyBy(x, dx);
      continue;
    }
    const y = load<f64>(at, 8) + load<f64>(at + width, 8);
    const dy = sumError(load<f64>(at, 8), load<f64>(at + width, 8));
    multiplyBy(x * x + y * y, sumError(x * x, y * y) + productError(x, x) + productError(y, y) + 2 * (x * dx + y * dy));
    j++;
  }
  const sign: f64 = normHigh < 0 ? -1 : 1;
  const whole = nearest(sign * normHigh);
  normLow = nearest(sign * normHigh - whole + sign * normLow);
  normHigh = whole;
}

/** Row k of `sums` is Σ coefficients[i]·bᵢ over i ≥ k at the places, high parts and then low. Renews rows up to `top`. */
function updateSums(coefficients: usize, top: i32): void {
  for (let k = top; k >= 0; k--) {
    const x = v128.load64_splat(coefficients + (k << 3));
    const row = sums + 2 * k * width;
    const above = row + 2 * width;
    const upper = (hasPrecise ? high : rough) + k * width;
    for (let at: usize = 0; at < width; at += 16) {
      v128.store(row + at, f64x2.add(v128.load(above + at), f64x2.mul(x, v128.load(upper + at))));
    }
    if (!hasPrecise) continue;
    const lower = low + k * width;
    for (let at = width; at < 2 * width; at += 16) {
      v128.store(row + at, f64x2.add(v128.load(above + at), f64x2.mul(x, v128.load(lower + at - width))));
    }
  }
}

function coordinate(j: i32): f64 {
  return load<f64>(sums + (j << 3)) + (hasPrecise ? load<f64>(sums + width + (j << 3)) : 0);
}

/**
 * The norm of the element with these coefficients on the current basis, roughly. Since the last call, only those up to
 * number `changed` may have changed.
 */
export function roughNorm(coefficients: usize, changed: i32): f64 {
  if (!hasPrecise && !hasRough) embedRoughly();
  updateSums(coefficients, changed);
  let product = scaleHigh;
  for (let j = 0; j < realPlaces; j++) product *= coordinate(j);
  for (let j = realPlaces; j < degree; j += 2)
    product *= coordinate(j) * coordinate(j) + coordinate(j + 1) * coordinate(j + 1);
  return abs(product);
}

/** After `roughNorm` gave `estimate`: sets `normHigh` and `normLow`, both integers. */
export function settleNorm(coefficients: usize, estimate: f64): void {
  normHigh = nearest(estimate);
  normLow = 0;
  const limit = hasPrecise ? 32 * ROUGH_LIMIT : ROUGH_LIMIT;
  if (normHigh < limit && abs(estimate - normHigh) < 0.1) return;
  if (!hasPrecise) {
    embedPrecisely();
    updateSums(coefficients, degree - 1);
  }
  preciseNorm();
}
