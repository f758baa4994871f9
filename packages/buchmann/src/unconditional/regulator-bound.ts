// A lower bound on the regulator by Minkowski's second theorem. docs/unconditional.md has the proof.
import { combineRows, content, Interval } from "@buchmann/arith";
import type { Field, Integral, Product } from "@buchmann/field";
import { type Control, ensure } from "@buchmann/runtime";
import { UnitLogs } from "../ideals/unit-logs.ts";
import { primeCount, saturationCost } from "./cost.ts";
import { decomposeT2, smallUnits } from "./small-units.ts";

/** Every number field has a greater regulator (Friedman, 1989). */
const LEAST_REGULATOR = 0.2;
/** γᵣʳ for Hermite's constant γᵣ, rounded up. Beyond these, γᵣ ≤ 1 + r/4. */
const HERMITE_POWERS = [1, 1, 1.3334, 2, 4, 8, 21.334, 64, 256];
const MOST_STEPS = 10_000_000;

function hermitePower(rank: number): Interval {
  if (rank < HERMITE_POWERS.length) return Interval.of(HERMITE_POWERS[rank]);
  return Interval.of(1 + rank / 4)
    .log()
    .times(rank)
    .exp();
}

/** A unit whose T₂ is above `t2` has Σ log²|σ(u)| above `square`. Any t > 0 gives such a pair. */
export function threshold({ degree, signature }: Field, t: number): { t2: number; square: number } {
  const copies = signature[0] === 0 ? 2 : 1;
  const m = degree / copies;
  const others = Interval.of(-2 * t)
    .over(m - 1)
    .exp()
    .times(m - 1);
  return {
    t2: Interval.of(2 * t)
      .exp()
      .plus(others)
      .times(copies).upper,
    square: Interval.of(t)
      .times(t)
      .times(degree)
      .over(m - 1).lower,
  };
}

/** Lower bounds on the successive minima of Σ log²|σ(u)| among the units found, which must lie in the basis's span. */
function minimaAmong(K: Field, basis: readonly Product[], found: readonly Integral[]): number[] {
  const logs = new UnitLogs(
    K,
    basis,
    found.map((unit) => [[unit, 1n]]),
  );
  const located = logs.targets.map((target) => {
    const exponents = logs.locate(target);
    ensure(exponents !== undefined, "every small unit is a product of the fundamental ones");
    // `locate` has proved the error to be below 2⁻⁴⁰.
    const places = target.values.map((log) => Interval.ball(logs.toNumber(log), 1e-11));
    places.push(places.reduce((sum, log) => sum.minus(log), Interval.of(0)));
    const squares = places.map((log, v) => log.times(log).over(v < K.signature[0] ? 1 : 2));
    return { exponents, square: Math.max(0, squares.reduce((sum, square) => sum.plus(square)).lower) };
  });
  const echelon: bigint[][] = [];
  const minima: number[] = [];
  for (const { exponents, square } of located.sort((a, b) => a.square - b.square)) {
    const rest = echelon.reduce((vector, row) => {
      const pivot = row.findIndex((entry) => entry !== 0n);
      return combineRows([row[pivot], -vector[pivot]], [vector, row]);
    }, exponents);
    const divisor = content(rest);
    if (divisor === 0n) continue;
    echelon.push(rest.map((entry) => entry / divisor));
    minima.push(square);
  }
  return minima;
}

/** R² ≥ 2^r₂·M₁⋯Mᵣ/(n·γᵣʳ), for the successive minima Mᵢ. */
function boundFromMinima({ degree, signature }: Field, minima: readonly number[]): number {
  const product = minima.reduce((partial, minimum) => partial.times(minimum), Interval.of(1n << BigInt(signature[1])));
  return product.over(hermitePower(minima.length)).over(degree).sqrt().lower;
}

/**
 * A proved lower bound on the regulator, from independent units of regulator about `estimate`. The search for small
 * units widens for as long as it costs less than the saturation that it saves.
 */
export async function regulatorBound(
  K: Field,
  basis: readonly Product[],
  estimate: number,
  control: Control,
): Promise<number> {
  let best = LEAST_REGULATOR;
  const stepsWorthTaking = () =>
    Math.min(MOST_STEPS, (primeCount(estimate / best) * saturationCost(K, basis)) / (0.05 + 0.004 * K.degree ** 2));
  const form = await control.step(() => decomposeT2(K));
  let [count, minima] = [0, [] as number[]];
  // Each round has about three times the points of the one before.
  for (let t = 0.5; form !== undefined && estimate >= 2 * best; t += 1.1 / K.degree) {
    const { t2, square } = threshold(K, t);
    const search = await control.step(() => smallUnits(K, form, t2, stepsWorthTaking()));
    if (search === undefined) break;
    if (search.units.length > count) minima = await control.step(() => minimaAmong(K, basis, search.units));
    count = search.units.length;
    const all = basis.map((_, i) => Math.min(minima[i] ?? square, square));
    best = Math.max(best, boundFromMinima(K, all));
    if (minima[basis.length - 1] <= square || 4 * search.steps > stepsWorthTaking()) break;
  }
  return best;
}
