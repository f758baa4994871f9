import { abs, CATALAN, EULER, type Interval, logOfInteger, PI } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import { type Control, LimitError } from "@buchmann/runtime";
import { degreeTerm, realPlaceTerm } from "./dilogarithms.ts";
import { PrimeSum } from "./prime-sum.ts";

/** No criterion looks at primes beyond this. It suffices for discriminants of about 3,000 digits. */
const LARGEST_NORM = 2 ** 26;
/** Primes are split in batches of this ratio: few beyond the bound, and yet few batches. */
const GROWTH = 1.3;

/** The dilogarithms at multiples of 1/64, which all fields share. */
const archimedean = new Map<number, readonly [Interval, Interval]>();

function archimedeanTerms(u: number): readonly [Interval, Interval] {
  const index = 64 * u;
  const terms = archimedean.get(index) ?? [degreeTerm(u), realPlaceTerm(u)];
  if (Number.isInteger(index)) archimedean.set(index, terms);
  return terms;
}

/**
 * Weil's explicit formula, without its pole, on the triangles max(0, u − |x|). If the prime ideals of norm below eᵘ do
 * not generate the class group, some nontrivial character is 1 on them all, and ℓ(u) is the sum of the triangle's
 * Fourier transform over the zeros of its L-function. Under GRH, a combination of triangles whose transform is
 * nowhere negative then has a value that is not negative. So one with a negative value proves generation.
 */
export class ExplicitFormula {
  readonly primes: PrimeSum;
  /** L − n(C + log 8π) − r₁π/2. */
  private readonly slope: Interval;
  private readonly atInfinity: Interval;

  constructor(
    private readonly field: FieldDescription,
    readonly control: Control,
  ) {
    const { degree, signature, discriminant } = field;
    this.primes = new PrimeSum(field, control);
    this.slope = logOfInteger(abs(discriminant))
      .minus(EULER.plus(PI.times(8).log()).times(degree))
      .minus(PI.times(signature[0] / 2));
    this.atInfinity = PI.times(PI)
      .times(degree / 2)
      .plus(CATALAN.times(4 * signature[0]));
  }

  /** Splits the next batch of primes, but none from `ceiling` on. The first batch ends a little below a typical bound. */
  async grow(ceiling = Infinity): Promise<void> {
    const root = Math.max(0, this.slope.midpoint + this.field.degree);
    const wanted = Math.min(ceiling, Math.ceil(Math.max(40, 0.6 * root * root, GROWTH * this.primes.limit)));
    if (this.primes.limit >= LARGEST_NORM || wanted > GROWTH * LARGEST_NORM) {
      throw new LimitError(`the discriminant is too large: the criterion needs primes beyond ${LARGEST_NORM}`);
    }
    await this.primes.extend(Math.min(wanted, LARGEST_NORM));
  }

  /** ℓ(u), for 0 < u ≤ primes.reach. */
  at(u: number): Interval {
    const [perDegree, perRealPlace] = archimedeanTerms(u);
    const { degree, signature } = this.field;
    return this.finitePart(u).plus(perDegree.times(degree)).plus(perRealPlace.times(signature[0]));
  }

  /** ℓ(u) with the dilogarithms left out, which makes it larger. */
  simplifiedAt(u: number): Interval {
    return this.finitePart(u).plus(this.atInfinity);
  }

  private finitePart(u: number): Interval {
    return this.slope.times(u).minus(this.primes.at(u).times(2));
  }
}
