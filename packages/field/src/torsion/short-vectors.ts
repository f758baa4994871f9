import { zeroVector } from "@buchmann/arith";
import { poll } from "@buchmann/runtime";

/**
 * Up to sign, the coordinates of the nonzero lattice vectors of squared length at most `bound`, by the enumeration of
 * Fincke and Pohst in doubles. It gives up after `budget` steps. The array that it yields is reused.
 */
export function* shortVectors(
  rows: readonly (readonly number[])[],
  bound: number,
  budget: number,
): Generator<readonly number[]> {
  const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, c, j) => sum + c * b[j], 0);
  const orthogonal: (readonly number[])[] = [];
  const squares: number[] = [];
  const ratios = rows.map((row) => {
    let rest = row;
    const own = orthogonal.map((other, i) => {
      const ratio = dot(rest, other) / squares[i];
      rest = rest.map((c, j) => c - ratio * other[j]);
      return ratio;
    });
    orthogonal.push(rest);
    squares.push(dot(rest, rest));
    return own;
  });
  const x = zeroVector(rows.length);
  let steps = 0;

  function* descend(level: number, room: number, zero: boolean): Generator<readonly number[]> {
    if (++steps % 1024 === 0) poll();
    if (level < 0) {
      if (!zero) yield x;
      return;
    }
    let middle = 0;
    for (let i = level + 1; i < x.length; i++) if (x[i] !== 0) middle -= x[i] * ratios[i][level];
    const reach = Math.sqrt(Math.max(room, 0) / squares[level]);
    for (let c = zero ? 0 : Math.ceil(middle - reach); c <= middle + reach && steps < budget; c++) {
      x[level] = c;
      yield* descend(level - 1, room - (c - middle) * (c - middle) * squares[level], zero && c === 0);
    }
  }

  yield* descend(rows.length - 1, bound, true);
}
