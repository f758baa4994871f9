// LLL in doubles. It works on the triangular factor alone, which plane rotations keep up to date, and repeats each
// row operation on a companion matrix of exact integers. Rounding can only spoil how short the basis comes out.
import { addMultiple, bytesOf, clear, dot, largest, swap } from "./vectors";

const EXACT: f64 = 4503599627370496;

/** Modified Gram–Schmidt: fills `triangle` with the vectors' coordinates on an orthonormal basis. Spoils `vectors`. */
export function triangularize(vectors: usize, stride: usize, triangle: usize, count: i32): void {
  const width = bytesOf(count);
  for (let i = 0; i < count; i++) {
    const vector = vectors + i * stride;
    const row = triangle + i * width;
    const floor = 1e-17 * largest(vector, stride) + 1e-150;
    clear(row, width);
    for (let j = 0; j < i; j++) {
      const length = load<f64>(triangle + j * width + (j << 3));
      const along = dot(vector, vectors + j * stride, stride) / length;
      store<f64>(row + (j << 3), along);
      addMultiple(vector, vectors + j * stride, -along / length, stride);
    }
    store<f64>(row + (i << 3), max(sqrt(dot(vector, vector, stride)), floor));
  }
}

/** Swaps rows k − 1 and k, and rotates columns k − 1 and k so that the matrix is triangular again. */
function exchange(triangle: usize, count: i32, k: i32): void {
  const width = bytesOf(count);
  swap(triangle + (k - 1) * width, triangle + k * width, bytesOf(k + 1));
  const corner = triangle + (k - 1) * width + ((k - 1) << 3);
  const a = load<f64>(corner);
  const b = load<f64>(corner, 8);
  const length = sqrt(a * a + b * b);
  const first = f64x2(a / length, b / length);
  const second = f64x2(b / length, -a / length);
  for (let at = corner + width, i = k; i < count; i++, at += width) {
    v128.store(at, f64x2.add(f64x2.mul(v128.load64_splat(at), first), f64x2.mul(v128.load64_splat(at, 8), second)));
  }
  store<f64>(corner, length);
  store<f64>(corner, 0, 8);
}

/**
 * Reduces `triangle`, and applies the same row operations to `companion`. `sizes` is scratch for `count` doubles.
 * Reductions that need more than `largestMultiple` times a row are left out.
 * Returns false if it gave up early, so that the companion would stay exact or because rounding made it cycle.
 */
export function reduce(
  triangle: usize,
  count: i32,
  companion: usize,
  sizes: usize,
  delta: f64,
  largestMultiple: f64,
): bool {
  const width = bytesOf(count);
  for (let i = 0; i < count; i++) store<f64>(sizes + (i << 3), largest(companion + i * width, width));
  let exchanges = 200 * count * count + 1000;
  for (let k = 1; k < count; ) {
    const row = triangle + k * width;
    let advances = true;
    for (let j = k - 1; j >= 0 && advances; j--) {
      const diagonal = load<f64>(triangle + j * width + (j << 3));
      const entry = load<f64>(row + (j << 3));
      // Against a far shorter vector, a small entry is mostly rounding error.
      const slack = 1e-6 * load<f64>(row + (k << 3));
      if (abs(entry) > 0.51 * diagonal + slack && abs(entry) < largestMultiple * diagonal) {
        const q = nearest(entry / diagonal);
        let size = load<f64>(sizes + (k << 3)) + abs(q) * load<f64>(sizes + (j << 3));
        if (!(size < EXACT)) {
          store<f64>(sizes + (j << 3), largest(companion + j * width, width));
          size = largest(companion + k * width, width) + abs(q) * load<f64>(sizes + (j << 3));
          if (!(size < EXACT)) return false;
        }
        store<f64>(sizes + (k << 3), size);
        addMultiple(row, triangle + j * width, -q, bytesOf(j + 1));
        addMultiple(companion + k * width, companion + j * width, -q, width);
      }
      if (j === k - 1) {
        const beside = load<f64>(row + (j << 3));
        const own = load<f64>(row + (k << 3));
        advances = !(beside * beside + own * own < delta * diagonal * diagonal);
      }
    }
    if (advances) {
      k++;
      continue;
    }
    if (exchanges-- === 0) return false;
    exchange(triangle, count, k);
    swap(companion + (k - 1) * width, companion + k * width, width);
    const size = load<f64>(sizes + (k << 3));
    store<f64>(sizes + (k << 3), load<f64>(sizes + ((k - 1) << 3)));
    store<f64>(sizes + ((k - 1) << 3), size);
    k = max(k - 1, 1);
  }
  return true;
}
