// An exhaustive search for the units of small T₂. Rounding may add points to those examined, and never loses one.
import { abs, Interval } from "@buchmann/arith";
import { doubleEmbeddings, Factorizer, type Field, type Integral, norm } from "@buchmann/field";
import { poll } from "@buchmann/runtime";

/** Far above the few relative roundings in a partial sum of T₂, or in the ends of a coordinate's range. */
const MARGIN = 1e-9;

/** T₂(x) = Σₖ qₖ·(xₖ + Σⱼ μₖⱼxⱼ)² over j > k, with squares[k] ≤ qₖ. */
export interface Decomposition {
  readonly squares: readonly number[];
  readonly ratios: readonly (readonly number[])[];
  /** A computed Σⱼ ratios[k][j]·xⱼ is within slack·Σ|xⱼ| of the true sum. */
  readonly slack: number;
}

/** Cholesky's decomposition of T₂ on the integral basis, in intervals; undefined if they grow too wide. */
export function decomposeT2(K: Field): Decomposition | undefined {
  const n = K.degree;
  const { high } = doubleEmbeddings(K);
  const entries = Array.from(high, (x) => Interval.ball(x, Math.abs(x) * Number.EPSILON + 1e-40));
  const indices = [...K.basis.keys()];
  const term = (i: number, j: number, v: number) =>
    entries[i * n + v].times(entries[j * n + v]).times(v < K.signature[0] ? 1 : 2);
  const gram = indices.map((i) =>
    indices.map((j) => indices.reduce((sum, v) => sum.plus(term(i, j, v)), Interval.of(0))),
  );
  const squares: number[] = [];
  const ratios = indices.map(() => indices.map(() => 0));
  let slack = 0;
  for (let k = 0; k < n; k++) {
    poll();
    if (!(gram[k][k].lower > 0)) return undefined;
    squares.push(gram[k][k].lower);
    for (let i = k + 1; i < n; i++) {
      const ratio = gram[k][i].over(gram[k][k]);
      ratios[k][i] = ratio.lower;
      slack = Math.max(slack, 2 * ratio.width + 2 * (n + 2) * Number.EPSILON * Math.abs(ratio.lower));
      for (let j = i; j < n; j++) gram[i][j] = gram[i][j].minus(ratio.times(gram[k][j]));
    }
  }
  return slack < 1e-3 ? { squares, ratios, slack } : undefined;
}

/**
 * Up to sign, every irrational unit with T₂ ≤ bound and perhaps a few more, by the enumeration of Fincke and Pohst.
 * Undefined if that takes more than `budget` steps.
 */
export function smallUnits(
  K: Field,
  { squares, ratios, slack }: Decomposition,
  bound: number,
  budget: number,
): { units: Integral[]; steps: number } | undefined {
  const factorizer = new Factorizer(K, doubleEmbeddings(K).high);
  const x = new Float64Array(K.degree);
  const units: Integral[] = [];
  let steps = 0;

  function examine(): void {
    if (factorizer.normRange(x).lower > 1) return;
    const element = Array.from(x, BigInt);
    if (abs(norm(K, element)) === 1n) units.push(element);
    steps += 100;
    poll();
  }

  /** `used` is at most the terms of T₂ above this level, up to relative roundings, and `size` is Σ|xⱼ| there. */
  function descend(level: number, used: number, size: number): void {
    if (level === 0 && size === 0) return;
    let centre = 0;
    for (let j = level + 1; j < x.length; j++) centre -= ratios[level][j] * x[j];
    const doubt = slack * size + MARGIN * (1 + Math.abs(centre));
    const reach = Math.sqrt(Math.max(0, bound * (1 + MARGIN) - used) / squares[level]) * (1 + MARGIN) + doubt;
    for (let value = size === 0 ? 0 : Math.ceil(centre - reach); value <= centre + reach && steps <= budget; value++) {
      if (++steps % 4096 === 0) poll();
      x[level] = value;
      const distance = Math.max(0, Math.abs(value - centre) - doubt);
      if (level === 0) examine();
      else descend(level - 1, used + squares[level] * distance * distance, size + Math.abs(value));
    }
  }

  descend(K.degree - 1, 0, 0);
  return steps <= budget ? { units, steps } : undefined;
}
