import { poll, reserve } from "@buchmann/runtime";
import { extendedGcd, mod } from "../integer/index.ts";
import { ResidueRing } from "./residue-ring.ts";
import { smallPrimes } from "./small-primes.ts";

/** What all curves with one first-stage bound share. */
interface Plan {
  /** The bits of lcm(1, ..., bound), after the leading one. */
  readonly bits: Uint8Array;
  readonly stride: number;
  readonly giants: number;
  /** Table positions of g·stride and j, for each prime g·stride ± j of the second stage. */
  readonly pairs: Uint16Array;
}

const plans = new Map<number, Plan>();

function makePlan(bound: number): Plan {
  const reach = bound * (bound < 1000 ? 30 : bound < 10_000 ? 60 : 100);
  const stride = bound < 300 ? 90 : bound < 2000 ? 210 : bound < 10_000 ? 630 : 2310;
  const babies = stride / 6;
  const giants = Math.round(reach / stride);
  const paired = new Uint8Array(babies * (giants + 1));
  const pairs: number[] = [];
  let multiplier = 1n;
  for (const p of smallPrimes(reach)) {
    for (let power = p; power <= bound; power *= p) multiplier *= BigInt(p);
    const giant = Math.round(p / stride);
    const baby = Math.floor(Math.abs(p - giant * stride) / 3);
    if (p > bound && paired[giant * babies + baby]++ === 0) pairs.push(babies + giant - 1, baby);
  }
  return {
    bits: Uint8Array.from(multiplier.toString(2).slice(1), Number),
    stride,
    giants,
    pairs: new Uint16Array(pairs),
  };
}

/** Runs a stage in slices, so that it can be interrupted and can stop at its first factor. */
function inSlices(ring: ResidueRing, total: number, slice: number, run: (from: number, count: number) => void): bigint {
  for (let from = 0; from < total; from += slice) {
    poll();
    run(from, Math.min(slice, total - from));
    const factor = ring.commonFactor();
    if (factor !== 1n) return factor;
  }
  return 1n;
}

/** Both stages of the elliptic curve method on Suyama's curve for σ > 5. Returns a proper factor of n if it finds one. */
export function curveFactor(n: bigint, bound: number, sigma: number): bigint | undefined {
  const plan = plans.get(bound) ?? makePlan(bound);
  plans.set(bound, plan);
  const [u, v] = [BigInt(sigma) ** 2n - 5n, 4n * BigInt(sigma)];
  const [common, inverse] = extendedGcd((16n * u ** 3n * v ** 3n) % n, n);
  if (common !== 1n) return common === n ? undefined : common;

  const ring = new ResidueRing(n);
  const { kernel } = ring;
  const pairsAt = kernel.tableEnd(plan.stride / 6 + plan.giants);
  const bitsAt = pairsAt + plan.pairs.byteLength;
  reserve(kernel.memory, bitsAt + plan.bits.length);
  new Uint16Array(kernel.memory.buffer, pairsAt).set(plan.pairs);
  new Uint8Array(kernel.memory.buffer, bitsAt).set(plan.bits);
  ring.load([1n, mod((v - u) ** 3n * (3n * u + v) * v * v * inverse, n), mod(16n * u ** 6n * inverse, n)]);

  const slice = Math.min(4096, Math.ceil(2 ** 21 / ring.limbs ** 2));
  kernel.beginLadder();
  let factor = inSlices(ring, plan.bits.length, slice, (from, count) => kernel.climb(bitsAt + from, count));
  if (factor === 1n) {
    kernel.tabulate(plan.stride, plan.giants);
    factor = inSlices(ring, plan.pairs.length / 2, 8 * slice, (from, count) =>
      kernel.compare(pairsAt + 4 * from, count),
    );
  }
  return factor === 1n || factor === n ? undefined : factor;
}
