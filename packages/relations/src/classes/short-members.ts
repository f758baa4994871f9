import { bitLength, combineRows, combineSmall, entryBits, matrixProduct, residuesOf, transpose } from "@buchmann/arith";
import { type DoubleEmbeddings, embeddings, type PrimeIdeal } from "@buchmann/field";
import { Random } from "@buchmann/runtime";
import { logDiscriminant, logRadius, logTypicalNorm, smoothChance } from "../lattice/geometry.ts";
import { SearchKernel } from "../lattice/kernel.ts";
import type { CofactorProblem, Proposal, Proposals } from "./types.ts";

const POINT = 200;
const LEAST_ROUNDS = 2000;
const MOST_ROUNDS = 5_000_000;
const MOST_ANCHORS = 12;

/** value/2^point as a sum of two doubles. */
function toDoubles(value: bigint, point: number): [high: number, low: number] {
  const scaled = value >> BigInt(point - POINT);
  const high = Number(scaled);
  return [high / 2 ** POINT, Number(scaled - BigInt(high)) / 2 ** POINT];
}

/** The ideal's basis at the places, divided by 2^shift. */
function scaledPlaces({ K, basis }: CofactorProblem, shift: number): DoubleEmbeddings {
  const point = POINT + Math.max(0, entryBits(basis) - shift);
  const pairs = matrixProduct(basis, embeddings(K, point)).flatMap((row) =>
    row.map((x) => toDoubles(x, point + shift)),
  );
  return { high: Float64Array.from(pairs, ([high]) => high), low: Float64Array.from(pairs, ([, low]) => low) };
}

/** The prime with its residue map on the ideal's basis, which is how the kernel sees it. */
function onBasis(P: PrimeIdeal, { K: { degree: n }, basis }: CofactorProblem): PrimeIdeal {
  const columns = transpose(basis.map((vector) => residuesOf(vector, P.p)));
  const forms = Array.from({ length: P.f }, (_, k) => P.residues.slice(k * n, (k + 1) * n));
  return { ...P, residues: forms.flatMap((form) => combineSmall(form, columns, P.p)) };
}

/**
 * Short vectors of the ideal times a few random primes, the anchor, under random weights on the places. The kernel is
 * given the ideal, scaled to a norm near 1, in place of the maximal order, so its size does not matter.
 */
export function* enumerateMembers(problem: CofactorProblem): Proposals {
  const { K, idealNorm, basis, primes, rationalPrimes } = problem;
  const n = K.degree;
  const shift = Math.floor(bitLength(idealNorm) / n);
  const oddPrimes = rationalPrimes.filter((p) => p > 2);
  const kernel = new SearchKernel(K, scaledPlaces(problem, shift), oddPrimes);
  const { exports } = kernel;
  const anchors = new Map<number, PrimeIdeal>();
  const greatest = rationalPrimes.at(-1) ?? 1;
  const candidates = 40 + n * n;
  // A base too small for any search to have worked earns no more effort than a fair one.
  const logNorm = logTypicalNorm(K, candidates);
  const expected = 1 / (candidates * smoothChance(logNorm, Math.max(greatest, Math.exp(Math.sqrt(logNorm)))));
  const rounds = Math.min(MOST_ROUNDS, LEAST_ROUNDS + 200 * expected);
  const random = new Random(n);

  for (let round = 0; round < rounds; round++) {
    kernel.load();
    const weights = Array.from({ length: K.signature[0] + K.signature[1] }, () => 4 * random.fraction());
    const mean = weights.reduce((sum, weight, v) => sum + (v < K.signature[0] ? weight : 2 * weight), 0) / n;
    kernel.setWeights(weights.map((weight) => weight - mean));
    exports.startIdeal();
    let isInRange = exports.reweigh(false) !== 0;

    const anchor: PrimeIdeal[] = [];
    let exactNorm = idealNorm << BigInt(POINT);
    let [high, low] = toDoubles(exactNorm, POINT + n * shift);
    const least = random.below(4);
    for (let draws = 0; isInRange && draws < 40 && anchor.length < MOST_ANCHORS && primes.length > 0; draws++) {
      const isBalanced = Math.log(exports.shortest()) > (logDiscriminant(K) / 2 + Math.log(high)) / n - 0.7;
      if (anchor.length >= least && isBalanced) break;
      const position = random.below(Math.min(primes.length, 60 + round));
      const P = anchors.get(position) ?? onBasis(primes[position], problem);
      anchors.set(position, P);
      // The map vanishes on the ideal if the prime divides it.
      if (anchor.includes(P) || P.residues.every((residue) => residue === 0)) continue;
      isInRange = kernel.multiplyBy(P);
      anchor.push(P);
      exactNorm *= BigInt(P.p) ** BigInt(P.f);
      [high, low] = toDoubles(exactNorm, POINT + n * shift);
    }
    const proposals: Proposal[] = [];
    if (isInRange) {
      // Where the primes are few, so are the anchors, and only longer vectors are new.
      const count = candidates * (round % 16 === 15 ? 2 ** random.below(9) : 1);
      const radius = Math.exp(logRadius(K, count) + Math.log(high) / n);
      exports.setIdealNorm(high, low);
      exports.setEarlyAbort(1, 1);
      exports.setSmoothness(oddPrimes.length, greatest);
      exports.beginEnumeration(Math.max(radius, 1.01 * exports.shortest()) ** 2, 2 * count);
      while (proposals.length < 8 && exports.nextSmooth()) {
        proposals.push({
          element: combineRows(Array.from(kernel.found, BigInt), basis),
          primes: [...anchor.map(({ p }) => p), ...kernel.factors.subarray(0, exports.factorCount.value)],
        });
      }
    }
    yield proposals;
  }
}
