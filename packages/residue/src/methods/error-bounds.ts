// Bounds on the error of Belabas and Friedman's estimate between two cutoffs Y < X, where the shift is a = log(X/Y).
// `zeros` is at least Σ 1/(¼ + γ²) over the zeros of ζ_K and of ζ_k, and `degrees` is n_K − n_k.
import { Interval } from "@buchmann/arith";

/** The leading constant of Theorems 1 and 2. */
export const THEOREM_CONSTANT = 2.324;

/** β(log Y) = (½ + 1/log Y)·Y·artanh(1/Y), for Y > 1. */
function beta(Y: Interval): Interval {
  // The series 1 + 1/(3Y²) + 1/(5Y⁴) + … avoids the logarithm of a number close to 1.
  const square = Y.times(Y);
  const factor =
    Y.lower > 1000
      ? Interval.of(1)
          .over(new Interval(square.minus(1).lower, square.upper).times(3))
          .plus(1)
      : Y.plus(1).over(Y.minus(1)).log().times(Y).over(2);
  return Interval.of(1).over(Y.log()).plus(0.5).times(factor);
}

/** The bound of Theorems 1 and 2 as the paper rounds it, with the Remark's β: s = 1 and Y = X/9 > 1. */
export function theoremBound(zeros: number, degrees: number, X: number, constant = THEOREM_CONSTANT): Interval {
  const x = Interval.of(X);
  const Y = x.over(9);
  const fromZeros = Interval.near(3.88).over(Y.log()).plus(1).times(zeros);
  const fromPlaces = Interval.near(4.26).times(degrees).times(beta(Y)).over(x.sqrt());
  return Interval.near(constant)
    .times(fromZeros.plus(fromPlaces))
    .over(x.sqrt().times(x.times(3).log()));
}

/** 1/g_s(log X) = X^(s − ½) log X. */
export function scale(X: Interval, s: number): Interval {
  const T = X.log();
  return T.times(s === 1 ? X.sqrt() : T.times(Interval.of(s).minus(0.5)).exp());
}

/** The bound for any shift and any real s > ½, as derived in docs/residue.md. At s = 1 it is the paper's lemma. */
export function lemmaBound(zeros: number, degrees: number, X: number, Y: number, s: number): Interval {
  const [x, y, one] = [Interval.of(X), Interval.of(Y), Interval.of(1)];
  const h = Interval.of(s).minus(0.5);
  const U = y.log();
  const a = x.over(y).log();
  const c = h.times(h).times(a).plus(h.times(2)).plus(Interval.of(6).over(U));
  const fromZeros = c.times(zeros).over(s < 1 ? h.times(h).times(4) : 1);
  const place = s === 1 ? beta(y) : h.plus(one.over(U)).over(one.minus(one.over(y.times(y))).times(s));
  const fromPlaces = a.times(degrees).times(place).over(y.sqrt());
  return fromZeros.plus(fromPlaces).over(scale(x, s).minus(scale(y, s)));
}
