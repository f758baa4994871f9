import { LimitError, poll, Random } from "@buchmann/runtime";
import { bitLength, mod, modSmall } from "../integer/index.ts";
import { liftFactor } from "./hensel.ts";
import {
  derivative,
  dividePolynomials,
  type IntegerPolynomial,
  multiplyPolynomials,
  primitivePart,
  sumOfSizes,
} from "./integer.ts";
import { divideModulo, reduceModulo } from "./modular.ts";
import type { SmallPolynomial } from "./small.ts";

const MOST_FACTORS = 42;
const TAG_BITS = 46n;
const CIRCLE = 0x400000000000;
const WEIGHT_BITS = 12;

/** The sum modulo `CIRCLE` of each subset, indexed by its bit mask. */
function subsetSums(tags: readonly number[]): Float64Array {
  const sums = new Float64Array(1 << tags.length);
  tags.forEach((tag, i) => {
    for (let mask = 0; mask < 1 << i; mask++) sums[mask + (1 << i)] = modSmall(sums[mask] + tag, CIRCLE);
  });
  return sums;
}

/** Every nonempty subset whose sum lies within `slack` of a multiple of `CIRCLE`, by meeting in the middle. */
function* vanishingSubsets(tags: readonly number[], slack: number): Generator<number[]> {
  const half = tags.length >> 1;
  const left = subsetSums(tags.slice(0, half));
  const right = subsetSums(tags.slice(half));
  const width = CIRCLE / left.length;
  const first = new Int32Array(left.length).fill(-1);
  const next = new Int32Array(left.length);
  for (let mask = 0; mask < left.length; mask++) {
    const bucket = Math.floor(left[mask] / width);
    next[mask] = first[bucket];
    first[bucket] = mask;
  }
  for (let high = 0; high < right.length; high++) {
    if (high % 4096 === 0) poll();
    const from = modSmall(-right[high] - slack, CIRCLE);
    for (let bucket = Math.floor(from / width); bucket * width <= from + 2 * slack; bucket++) {
      for (let low = first[bucket % left.length]; low >= 0; low = next[low]) {
        if (low + high === 0 || modSmall(left[low] - from, CIRCLE) > 2 * slack) continue;
        yield tags.map((_, i) => i).filter((i) => (i < half ? low >> i : high >> (i - half)) & 1);
      }
    }
  }
}

/**
 * A proper factor in ℤ[x] of a primitive f, given its simple irreducible factors modulo p; undefined if there is none.
 *
 * The map g ↦ fg′/g turns products into sums, and takes a true factor to an integer polynomial whose coefficients sum
 * in size to at most n·2ⁿ·‖f‖₁ (Mahler). So a weighted sum of the coefficients, as a fraction of a much larger
 * modulus, tags each p-adic factor, and the tags within a true factor add up to nearly an integer.
 */
export function recombine(f: IntegerPolynomial, factors: readonly SmallPolynomial[], p: number): bigint[] | undefined {
  const n = f.length - 1;
  const bits = bitLength(sumOfSizes(f) * BigInt(n)) + n + WEIGHT_BITS + Number(TAG_BITS);
  let exponent = Math.floor(bits / Math.log2(p));
  while (bitLength(BigInt(p) ** BigInt(exponent)) <= bits) exponent++;
  const modulus = BigInt(p) ** BigInt(exponent);
  const lifts = factors.map((factor) => liftFactor(f, factor, p, exponent));
  const random = new Random(n);
  const weights = f.map(() => BigInt(random.below(1 << WEIGHT_BITS)));
  const tags = lifts.map((g) => {
    const image = multiplyPolynomials(divideModulo(f, g, modulus)[0], derivative(g));
    const sum = image.reduce((total, c, i) => total + c * weights[i], 0n);
    return Number((mod(sum, modulus) << TAG_BITS) / modulus);
  });
  const slack = tags.length + 1;

  function* candidates(): Generator<number[]> {
    const vanishes = (sum: number) => modSmall(sum + slack, CIRCLE) <= 2 * slack;
    for (let i = 0; i < tags.length; i++) if (vanishes(tags[i])) yield [i];
    if (tags.length > MOST_FACTORS) {
      for (let i = 0; i < tags.length; i++) for (let j = 0; j < i; j++) if (vanishes(tags[i] + tags[j])) yield [i, j];
      throw new LimitError(
        `cannot test irreducibility: the polynomial has over ${MOST_FACTORS} factors modulo every prime tried`,
      );
    }
    // Of a factor and its cofactor, one lacks the last p-adic factor.
    yield* vanishingSubsets(tags.slice(0, -1), slack);
  }

  for (const subset of candidates()) {
    poll();
    const product = subset.reduce((g, i) => reduceModulo(multiplyPolynomials(g, lifts[i]), modulus), [f[n]]);
    const factor = primitivePart(product.map((c) => (2n * c > modulus ? c - modulus : c)));
    const division = dividePolynomials(f, factor);
    if (division?.[1].length === 0) return division[0].length < factor.length ? division[0] : factor;
  }
  return undefined;
}
