// Pollard's rho and Lenstra's elliptic curve method, on Montgomery curves in (X : Z) coordinates.
// A point is two residues in a row. The caller fills the first registers and takes the gcds.
import { add, addAndSubtract, copy, FREE, MODULUS, multiply, size, subtract } from "./montgomery";

export { setModulus } from "./montgomery";

const ONE = 0;
/** (A + 2)/4 of the curve; for rho, the walker. */
const CURVE = 1;
/** The first point's abscissa; for rho, the walker's saved position. */
const START = 2;
/** What should share a factor with N. */
const PRODUCT = 3;
const SCRATCH = 4;
const POINT = 10;
const NEXT = 12;
const STRIDE = 14;
const WALK = 16;
const TABLE = 22;

export function modulus(): usize {
  return MODULUS;
}

export function register(index: i32): usize {
  return FREE + index * size;
}

/** Steps of x → x² + 1/R. With `compare`, multiplies the product by each distance from the saved position. */
export function walk(steps: i32, compare: bool): void {
  const x = register(CURVE);
  for (let step = 0; step < steps; step++) {
    multiply(x, x, x);
    store<i64>(x, load<i64>(x) + 1);
    if (!compare) continue;
    subtract(register(SCRATCH), x, register(START));
    multiply(register(PRODUCT), register(PRODUCT), register(SCRATCH));
  }
  if (!compare) copy(register(START), x);
}

/** r = 2P, from X + Z and X − Z, which are overwritten. */
function doubleFrom(r: usize, sum: usize, difference: usize): void {
  multiply(sum, sum, sum);
  multiply(difference, difference, difference);
  multiply(r, sum, difference);
  subtract(sum, sum, difference);
  multiply(r + size, sum, register(CURVE));
  add(r + size, r + size, difference);
  multiply(r + size, r + size, sum);
}

function double(r: usize, p: usize): void {
  addAndSubtract(register(SCRATCH), register(SCRATCH + 1), p, p + size);
  doubleFrom(r, register(SCRATCH), register(SCRATCH + 1));
}

/** r = P + Q but for the factors (Z : X) of P − Q. Leaves X + Z and X − Z of P in the first scratch registers. */
function addUnscaled(r: usize, p: usize, q: usize): void {
  const s = register(SCRATCH);
  const u = register(SCRATCH + 2);
  const v = u + size;
  addAndSubtract(s, s + size, p, p + size);
  addAndSubtract(u, v, q, q + size);
  multiply(u, u, s + size);
  multiply(v, v, s);
  addAndSubtract(u, v, u, v);
  multiply(r, u, u);
  multiply(r + size, v, v);
}

function addPoints(r: usize, p: usize, q: usize, difference: usize): void {
  const t = register(SCRATCH + 4);
  addUnscaled(t, p, q);
  multiply(t, t, difference + size);
  multiply(r + size, t + size, difference);
  copy(r, t);
}

function copyPoint(r: usize, p: usize): void {
  copy(r, p);
  copy(r + size, p + size);
}

/** Starts Montgomery's ladder, as after the leading bit of the multiplier. */
export function beginLadder(): void {
  copy(register(POINT), register(START));
  copy(register(POINT + 1), register(ONE));
  double(register(NEXT), register(POINT));
}

/** Takes further bits of the multiplier, one a byte. */
export function climb(bits: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const set = load<u8>(bits + i) !== 0;
    const doubled = register(set ? NEXT : POINT);
    const added = register(set ? POINT : NEXT);
    addUnscaled(added, doubled, added);
    multiply(added + size, added + size, register(START));
    doubleFrom(doubled, register(SCRATCH), register(SCRATCH + 1));
  }
  copy(register(PRODUCT), register(POINT + 1));
}

/** Scales the table's points to one common Z, so that equal points have equal X. */
function shareDenominator(points: i32): void {
  const running = register(SCRATCH);
  for (let pass = 0; pass < 2; pass++) {
    copy(running, register(ONE));
    for (let i = 0; i < points; i++) {
      const p = register(TABLE + 2 * (pass === 0 ? i : points - 1 - i));
      multiply(p, p, running);
      multiply(running, running, p + size);
    }
  }
}

/** Tabulates jQ for j < stride/2 prime to 6, then g·stride·Q for 1 ≤ g ≤ giants. The stride is 6 modulo 12. */
export function tabulate(stride: i32, giants: i32): void {
  let previous = register(WALK);
  let current = register(WALK + 2);
  let points = 0;
  double(register(STRIDE), register(POINT));
  copyPoint(previous, register(POINT));
  copyPoint(current, register(POINT));
  for (let j = 1; 2 * j < stride; j += 2) {
    if (j % 3 !== 0) copyPoint(register(TABLE + 2 * points++), current);
    addPoints(previous, current, register(STRIDE), previous);
    const following = previous;
    previous = current;
    current = following;
  }
  const first = register(TABLE + 2 * points);
  double(first, current);
  double(first + 2 * size, first);
  for (let g = 2; g < giants; g++) {
    const p = first + 2 * g * size;
    addPoints(p, p - 2 * size, first, p - 4 * size);
  }
  shareDenominator(points + giants);
}

/** Multiplies the product by Xᵢ − Xⱼ for pairs (i, j) of 16-bit table positions. */
export function compare(pairs: usize, count: i32): void {
  const table = register(TABLE);
  const t = register(SCRATCH);
  const product = register(PRODUCT);
  for (let at = pairs; at < pairs + 4 * count; at += 4) {
    subtract(t, table + 2 * size * load<u16>(at), table + 2 * size * load<u16>(at, 2));
    multiply(product, product, t);
  }
}

/** The first byte past a table of this many points. */
export function tableEnd(points: i32): usize {
  return register(TABLE + 2 * points);
}
