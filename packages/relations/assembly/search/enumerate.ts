// Schnorr–Euchner enumeration of the current ideal's short vectors, one of each pair ±α. It can be resumed.
import { clear } from "../../../arith/assembly/linear/vectors";
import { combine, forgetEmbeddings, normHigh, normLow, roughNorm, settleNorm } from "./norm";
import { isPromising, isSmooth } from "./smooth";
import { basis, degree, found, tree, triangle, width } from "./state";

/** Rows after the partial sums: each level's coefficient, next step, squared length above it, and bound. */
let coefficients: usize = 0;
let steps: usize = 0;
let lengths: usize = 0;
let bounds: usize = 0;

/** The highest level whose coefficient has changed since the last norm. */
let changed = 0;
let nodesLeft = 0;
let candidatesLeft = 0;
export let candidates = 0;

/** No level is pruned in a lattice of about this dimension. */
const PRUNING_SLACK = 6;

export function beginEnumeration(squaredRadius: f64, mostCandidates: i32): void {
  coefficients = tree + degree * width;
  steps = coefficients + width;
  lengths = steps + width;
  bounds = lengths + width;
  clear(tree, (degree + 3) * width);
  // A short vector rarely has most of its length in the last few directions.
  for (let k = 0; k < degree; k++) {
    store<f64>(bounds + (k << 3), squaredRadius * min(1.0, f64(degree - k + PRUNING_SLACK) / f64(degree)));
  }
  store<f64>(coefficients, 1);
  changed = degree - 1;
  candidates = 0;
  candidatesLeft = mostCandidates;
  nodesLeft = 20 * degree * mostCandidates;
  forgetEmbeddings();
}

/** The next coefficient at a level: outward from the centre, or upward while all higher ones are zero. */
function advance(k: i32): void {
  const at: usize = k << 3;
  const step = load<f64>(steps + at);
  if (load<f64>(lengths + at) === 0) store<f64>(coefficients + at, load<f64>(coefficients + at) + 1);
  else {
    store<f64>(coefficients + at, load<f64>(coefficients + at) + step);
    store<f64>(steps + at, -step - copysign(1.0, step));
  }
}

function isPrimitive(): bool {
  let divisor = 0;
  for (let i = degree - 1; i >= 0 && divisor !== 1; i--) {
    for (let x = i32(abs(load<f64>(coefficients + (i << 3)))); x !== 0; ) {
      const remainder = divisor % x;
      divisor = x;
      x = remainder;
    }
  }
  return divisor === 1;
}

/** Goes on to the next vector whose norm is smooth, and leaves its coordinates in `found`. False at the end. */
export function nextSmooth(): bool {
  let k = 0;
  while (nodesLeft-- > 0 && candidatesLeft > 0) {
    const at: usize = k << 3;
    const x = load<f64>(coefficients + at);
    const along = x * load<f64>(triangle + k * width + at) + load<f64>(tree + k * width + at);
    const above = load<f64>(lengths + at);
    const length = above + along * along;
    if (!(length <= load<f64>(bounds + at)) || (k === 0 && above === 0 && x > 1)) {
      if (++k === degree) break;
      changed = max(changed, k);
      advance(k);
    } else if (k > 0) {
      const sums = tree + (k - 1) * width;
      const row = triangle + k * width;
      const multiple = f64x2.splat(x);
      for (let j: usize = 0; j < at; j += 16) {
        v128.store(sums + j, f64x2.add(v128.load(sums + width + j), f64x2.mul(multiple, v128.load(row + j))));
      }
      k--;
      const centre = -load<f64>(sums + at - 8) / load<f64>(row - width + at - 8);
      store<f64>(coefficients + at - 8, nearest(centre));
      store<f64>(steps + at - 8, centre < nearest(centre) ? -1 : 1);
      store<f64>(lengths + at - 8, length);
    } else {
      let smooth = false;
      if (isPrimitive()) {
        candidates++;
        candidatesLeft--;
        const estimate = roughNorm(coefficients, changed);
        changed = 0;
        if (isPromising(estimate)) {
          settleNorm(coefficients, estimate);
          smooth = isSmooth(normHigh, normLow);
        }
        if (smooth) combine(found, coefficients, basis);
      }
      advance(0);
      if (smooth) return true;
    }
  }
  nodesLeft = 0;
  return false;
}
