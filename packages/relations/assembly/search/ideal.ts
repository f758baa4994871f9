// The current ideal, as a lattice with weighted places.
import { reduce, triangularize } from "../../../arith/assembly/linear/lll";
import { addMultiple, clear } from "../../../arith/assembly/linear/vectors";
import { invertModulo } from "../../../arith/assembly/words/inverse";
import { embedPrecisely, embedRoughly, forgetEmbeddings } from "./norm";
import { basis, degree, high, low, residues, rough, saved, scratch, triangle, weights, width } from "./state";

const DELTA = 0.92;
/** In a very skew order, multiples are as large as exact arithmetic allows. */
const LARGEST_MULTIPLE: f64 = 4e15;

/** Starts from the maximal order. `reweigh` must follow. */
export function startIdeal(): void {
  clear(basis, degree * width);
  for (let i = 0; i < degree; i++) store<f64>(basis + i * width + (i << 3), 1);
}

/** Reduces the basis under the present weights. Very unequal weights need `precisely`. */
export function reweigh(precisely: bool): bool {
  forgetEmbeddings();
  if (precisely) embedPrecisely();
  else embedRoughly();
  for (let row: usize = 0; row < width * degree; row += width) {
    for (let at: usize = 0; at < width; at += 16) {
      const value = precisely
        ? f64x2.add(v128.load(high + row + at), v128.load(low + row + at))
        : v128.load(rough + row + at);
      v128.store(scratch + row + at, f64x2.mul(value, v128.load(weights + at)));
    }
  }
  triangularize(scratch, width, triangle, degree);
  return reduce(triangle, degree, basis, scratch, DELTA, LARGEST_MULTIPLE);
}

function centered(x: f64, p: f64): f64 {
  return x - p * nearest(x / p);
}

/** The value of the residue map, with entries below p < 2²⁶, at a basis vector. */
function residueOf(row: usize, p: f64): f64 {
  let sum: f64 = 0;
  let size: f64 = 0;
  for (let at: usize = 0; at < width; at += 8) {
    const term = load<f64>(row + at) * load<f64>(residues + at);
    sum += term;
    size += abs(term);
  }
  if (size < 4e15) return centered(sum, p);
  sum = 0;
  for (let at: usize = 0; at < width; at += 8)
    sum = centered(sum + centered(load<f64>(row + at), p) * load<f64>(residues + at), p);
  return sum;
}

/**
 * Passes to the sublattice on which the map in `residues` vanishes modulo p, and reduces it. Returns false if the map
 * vanished already, or if the coordinates grew too large.
 */
export function intersect(p: f64): bool {
  let pivot = -1;
  let unit: f64 = 0;
  for (let i = 0; i < degree; i++) {
    const residue = residueOf(basis + i * width, p);
    if (residue === 0) continue;
    if (pivot < 0) {
      pivot = i;
      unit = f64(invertModulo(u32(residue < 0 ? residue + p : residue), u32(p)));
      continue;
    }
    const multiple = -centered(residue * unit, p);
    addMultiple(basis + i * width, basis + pivot * width, multiple, width);
    addMultiple(triangle + i * width, triangle + pivot * width, multiple, width);
  }
  if (pivot < 0) return false;
  addMultiple(basis + pivot * width, basis + pivot * width, p - 1, width);
  addMultiple(triangle + pivot * width, triangle + pivot * width, p - 1, width);
  return reduce(triangle, degree, basis, scratch, DELTA, LARGEST_MULTIPLE);
}

/** The length of the first basis vector. */
export function shortest(): f64 {
  return load<f64>(triangle);
}

/** The triangle follows the basis in memory. */
export function saveIdeal(): void {
  memory.copy(saved, basis, 2 * degree * width);
}

export function restoreIdeal(): void {
  memory.copy(basis, saved, 2 * degree * width);
}
