import { CATALAN, Interval, PI } from "@buchmann/arith";

const TERMS = 19;

/**
 * Covers all that `oddSeries` leaves out, for an argument in [0, 1]. Truncation costs below 10⁻¹⁴ in both series. The
 * coefficients' absolute values add to less than π²/8, and each term meets fewer than 3·TERMS + 3 roundings of 2⁻⁵³,
 * which costs below 10⁻¹⁴ more.
 */
const SERIES_ERROR = 2e-14;

/** Σ weight(j)·x^(2j+1)/(2j+1)² for j < TERMS, for a series whose slope stays below 2 on the interval. */
function oddSeries({ lower: x, width }: Interval, weight: (j: number) => number): Interval {
  let sum = 0;
  for (let j = TERMS - 1; j >= 0; j--) sum = sum * x * x + weight(j) / ((2 * j + 1) * (2 * j + 1));
  return Interval.ball(sum * x, SERIES_ERROR + 2 * width);
}

let alternatingWeights: number[] | undefined;

/**
 * Cohen, Rodriguez Villegas and Zagier: let T_n(1 + 2t) = Σ bₖtᵏ be Chebyshev's polynomial, and d = Σ bₖ = T_n(3). If
 * the aⱼ are the moments of a positive measure on [0, 1], then Σ (−1)ʲaⱼ is within a₀/d of Σ (−1)ʲaⱼ·(Σ_{k>j} bₖ)/d.
 * For n = 19, d is above 10¹⁴ and below 2⁵³, so that the integers are exact in doubles.
 */
function accelerationWeights(): number[] {
  const n = BigInt(TERMS);
  const b = [1n];
  for (let k = 0n; k < n; k++) b.push((b[Number(k)] * 2n * (n + k) * (n - k)) / ((2n * k + 1n) * (k + 1n)));
  const tail = (from: number) => Number(b.slice(from).reduce((sum, term) => sum + term));
  return Array.from({ length: TERMS }, (_, j) => ((j % 2 ? -1 : 1) * tail(j + 1)) / tail(0));
}

/** 4𝒢 − 4 Im Li₂(i·e^(−u/2)) for u > 0: what each real place adds to ℓ(u). */
export function realPlaceTerm(u: number): Interval {
  alternatingWeights ??= accelerationWeights();
  const weights = alternatingWeights;
  // Im Li₂(ix) = Σ (−1)ʲx^(2j+1)/(2j+1)², whose terms are the moments of t² under −log(t/x) dt on [0, x].
  return CATALAN.minus(oddSeries(Interval.of(-u / 2).exp(), (j) => weights[j])).times(4);
}

const one = () => 1;

/** π²/2 − 4 Li₂(e^(−u/2)) + Li₂(e^(−u)) for u > 0: what each degree adds to ℓ(u). */
export function degreeTerm(u: number): Interval {
  // This is 4(π²/8 − χ₂(x)), with Legendre's χ₂(x) = Σ x^(2j+1)/(2j+1)², which is summed only for x < 0.42.
  const x = Interval.of(-u / 2).exp();
  if (x.upper < 0.415) return PI.times(PI).over(2).minus(oddSeries(x, one).times(4));
  // Landen: χ₂(x) + χ₂(y) = π²/8 − ½ log x·log y for y = (1 − x)/(1 + x).
  const y = Interval.of(2).over(x.plus(1)).minus(1);
  return oddSeries(y, one).times(4).minus(y.log().times(u));
}
