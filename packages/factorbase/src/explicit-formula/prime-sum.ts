import { Interval, logOfInteger } from "@buchmann/arith";
import { type FieldDescription, primeNorms } from "@buchmann/primes";
import { type Control, ensure, poll } from "@buchmann/runtime";

/** Σ (log N𝔭/√q)·(u − log q) over the prime ideal powers of norm q < eᵘ, for every u up to a reach that can grow. */
export class PrimeSum {
  /** All prime ideal powers of norm below this are known. */
  limit = 1;
  /** At most log(limit). */
  reach = 0;
  /** log q, in ascending order of q. */
  private readonly logs: Interval[] = [];
  /** Entry i sums log N𝔭/√q, or that times log q, over the first i powers. */
  private readonly weights = [Interval.of(0)];
  private readonly moments = [Interval.of(0)];

  constructor(
    private readonly field: FieldDescription,
    private readonly control: Control,
  ) {}

  async extend(limit: number): Promise<void> {
    if (limit <= this.limit) return;
    const norms = await primeNorms(this.field, limit, this.control);
    this.control.run(() => {
      for (const { q, exponent, count } of powersBetween(norms, this.limit, limit)) {
        const last = this.logs.length;
        if (last % 4096 === 4095) poll();
        const log = logOfInteger(q);
        const weight = log.times(count).over(Interval.of(q * exponent * exponent).sqrt());
        this.logs.push(log);
        this.weights.push(this.weights[last].plus(weight));
        this.moments.push(this.moments[last].plus(weight.times(log)));
      }
    });
    this.limit = limit;
    this.reach = logOfInteger(limit).lower;
  }

  at(u: number): Interval {
    ensure(u <= this.reach, "all prime ideals under the test function are known");
    const { logs, weights, moments } = this;
    let inside = 0;
    for (let outside = logs.length; inside < outside; ) {
      const middle = (inside + outside) >>> 1;
      if (logs[middle].upper <= u) inside = middle + 1;
      else outside = middle;
    }
    let sum = weights[inside].times(u).minus(moments[inside]);
    // A power that rounding leaves on neither side of eᵘ adds its term or nothing.
    for (let i = inside; i < logs.length && logs[i].lower < u; i++) {
      const term = weights[i + 1].minus(weights[i]).times(logs[i].negate().plus(u));
      sum = sum.plus(new Interval(0, term.upper));
    }
    return sum;
  }
}

/** The numbers q = N𝔭^exponent in [from, to), ascending, each with the count of prime ideals that give it. */
function powersBetween(norms: Float64Array, from: number, to: number) {
  const powers: { q: number; exponent: number; count: number }[] = [];
  for (let i = 0, count = 1; i < norms.length; i += count) {
    const norm = norms[i];
    for (count = 1; i + count < norms.length && norms[i + count] === norm; ) count++;
    for (let q = norm, exponent = 1; q < to; q *= norm, exponent++) if (q >= from) powers.push({ q, exponent, count });
  }
  return powers.sort((a, b) => a.q - b.q);
}
