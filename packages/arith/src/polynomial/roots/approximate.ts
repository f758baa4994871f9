import { poll, Random } from "@buchmann/runtime";
import { abs, bitLength } from "../../integer/index.ts";
import { derivative, type IntegerPolynomial } from "../integer.ts";
import { divide, evaluate, evaluationError, type FixedComplex, rescale, rescaleFixed } from "./newton.ts";

/** Unproved guesses at the real roots and at those above the real axis. */
export interface Guesses {
  readonly bits: number;
  readonly points: readonly FixedComplex[];
}

/** Starting points on the circles that the Newton polygon suggests, as the binary logarithm of a radius and an angle. */
function startingPoints(f: IntegerPolynomial): [logRadius: number, angle: number][] {
  const sizes = f.map((c) => {
    const size = Math.log2(Math.abs(Number(c)));
    return size === Infinity ? bitLength(c) : size;
  });
  const points: [number, number][] = [];
  for (let from = 0; from < f.length - 1; ) {
    const slope = (i: number) => (sizes[i] - sizes[from]) / (i - from);
    let to = f.length - 1;
    for (let i = to - 1; i > from; i--) if (slope(i) > slope(to) + 0.01) to = i;
    for (let i = from; i < to; i++) points.push([-slope(to), (2 * Math.PI * i) / (to - from) + 0.4 + from]);
    from = to;
  }
  return points;
}

/** x·2^exponent, rounded, for a finite x. */
const toFixed = (x: number, exponent: number): bigint => rescaleFixed(BigInt(Math.round(x * 2 ** 100)), exponent - 100);

/** Moves point k and returns 0, or, if it is a root as far as doubles can tell, returns its uncertainty. */
function stepInDoubles(a: Float64Array, xs: Float64Array, ys: Float64Array, k: number): number {
  const n = xs.length;
  const x = xs[k];
  const y = ys[k];
  const modulus = Math.sqrt(x * x + y * y);
  let re = 1;
  let im = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  let size = 1;
  for (let i = n - 1; i >= 0; i--) {
    const nextSlope = slopeRe * x - slopeIm * y + re;
    slopeIm = slopeRe * y + slopeIm * x + im;
    slopeRe = nextSlope;
    const next = re * x - im * y + a[i];
    im = re * y + im * x;
    re = next;
    size = size * modulus + Math.abs(a[i]);
  }
  if (!(size < 1e150)) return Infinity;
  if (Math.abs(re) + Math.abs(im) <= 2e-15 * size) return (2e-14 * size) / (Math.abs(slopeRe) + Math.abs(slopeIm));
  for (let j = 0; j < n; j++) {
    if (j === k) continue;
    const dx = x - xs[j];
    const dy = y - ys[j];
    const inverse = 1 / (dx * dx + dy * dy);
    slopeRe -= (re * dx + im * dy) * inverse;
    slopeIm -= (im * dx - re * dy) * inverse;
  }
  const square = slopeRe * slopeRe + slopeIm * slopeIm;
  xs[k] -= (re * slopeRe + im * slopeIm) / square;
  ys[k] -= (im * slopeRe - re * slopeIm) / square;
  return 0;
}

/** The uncertainty of each point once all have settled. */
function iterateInDoubles(a: Float64Array, xs: Float64Array, ys: Float64Array): Float64Array | undefined {
  const n = xs.length;
  const radii = new Float64Array(n);
  for (let round = 0; radii.includes(0); round++) {
    if (round > 100 + n) return undefined;
    for (let k = 0; k < n; k++) if (radii[k] === 0) radii[k] = stepInDoubles(a, xs, ys, k);
  }
  return radii.every(Number.isFinite) ? radii : undefined;
}

/** Aberth's simultaneous iteration in doubles, for a monic f with f(0) ≠ 0. Undefined if doubles overflow. */
export function guessInDoubles(f: IntegerPolynomial): Guesses | undefined {
  const n = f.length - 1;
  const scale = Math.floor(bitLength(f[0]) / n);
  const a = Float64Array.from(f, (c, i) => Number(rescaleFixed(c, 100 - scale * (n - i))) / 2 ** 100);
  const starts = startingPoints(f);
  const xs = Float64Array.from(starts, ([size, angle]) => 2 ** (size - scale) * Math.cos(angle));
  const ys = Float64Array.from(starts, ([size, angle]) => 2 ** (size - scale) * Math.sin(angle));
  const radii = iterateInDoubles(a, xs, ys);
  if (radii === undefined) return undefined;
  const points: FixedComplex[] = [];
  for (let k = 0; k < n; k++) {
    if (ys[k] < -radii[k]) continue;
    points.push({ re: toFixed(xs[k], 100 + scale), im: ys[k] > radii[k] ? toFixed(ys[k], 100 + scale) : 0n });
  }
  return { bits: 100, points };
}

/** The same iteration in fixed point, at a precision that doubles without end: for clustered or huge roots. */
export function* guessInFixedPoint(f: IntegerPolynomial): Generator<Guesses, never> {
  const n = f.length - 1;
  const random = new Random(n);
  const starts = startingPoints(f);
  let bits = 128 + Math.ceil(Math.max(0, -starts[0][0]));
  let points = starts.map(([size, angle]): FixedComplex => {
    const whole = Math.floor(size);
    const radius = 2 ** (size - whole);
    return { re: toFixed(radius * Math.cos(angle), bits + whole), im: toFixed(radius * Math.sin(angle), bits + whole) };
  });
  for (; ; bits *= 2) {
    const shift = BigInt(bits);
    const [scaled, slopes] = [f, derivative(f)].map((g) => g.map((c) => c << shift));
    const radii = new Map<number, bigint>();
    for (let round = 0; radii.size < n && round < bits + n; round++) {
      for (let k = 0; k < n; k++) {
        if (radii.has(k)) continue;
        poll();
        const z = points[k];
        const value = evaluate(scaled, z, shift);
        let { re, im } = evaluate(slopes, z, shift);
        // Rounding z itself moves the value by about the slope.
        const noise = 4n * (evaluationError(n, z, shift) + ((abs(re) + abs(im)) >> shift));
        if (abs(value.re) + abs(value.im) <= noise) {
          radii.set(k, ((4n * noise) << shift) / (abs(re) + abs(im) + 1n));
          continue;
        }
        for (const other of points) {
          if (other.re === z.re && other.im === z.im) continue;
          const term = divide(value, { re: z.re - other.re, im: z.im - other.im }, shift);
          re -= term.re;
          im -= term.im;
        }
        if (re === 0n && im === 0n) continue;
        const step = divide(value, { re, im }, shift);
        points[k] = { re: z.re - step.re, im: z.im - step.im };
      }
    }
    const snapped = points.map((z, k) => (abs(z.im) <= (radii.get(k) ?? 0n) ? { re: z.re, im: 0n } : z));
    yield { bits, points: snapped.filter((z) => z.im >= 0n) };
    // A nudge parts the points that coincide, and breaks any symmetry that would trap them.
    const nudge = () => BigInt(random.below(256) - 128);
    points = points.map((z) => rescale({ re: z.re + nudge(), im: z.im + nudge() }, bits));
  }
}
