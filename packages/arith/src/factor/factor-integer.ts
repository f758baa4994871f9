import { type Control, InputError, LimitError } from "@buchmann/runtime";
import { abs, bitLength } from "../integer/index.ts";
import { interpolate } from "../sieve/index.ts";
import { ecmFactor, FULL_EFFORT } from "./ecm.ts";
import { isPrime, isRoughPrime } from "./is-prime.ts";
import { perfectPowerBase } from "./perfect-power.ts";
import { MOST_BITS } from "./residue-ring.ts";
import { rhoFactor } from "./rho.ts";
import { sieveFactor } from "./siqs.ts";
import { smallPrimeDivisors } from "./trial-division.ts";

/** Up to here rho alone is the fastest. */
const RHO_BITS = 51;
/** The longest composites that go to the quadratic sieve. */
const SIEVE_DIGITS = 70n;
/** The effort spent on curves first, against digits: about a fifth of the sieve's time. */
const EFFORT_BEFORE_SIEVE = [
  [20, 4000],
  [30, 6000],
  [40, 12_000],
  [50, 35_000],
  [60, 230_000],
  [70, 1_400_000],
] as const;
/** Longer numbers get fewer curves, so that giving up takes no longer. */
const FULL_EFFORT_BITS = 400;

/** A divisor of the number being factored, with the count of curves known to fail on it. */
export interface Piece {
  readonly n: bigint;
  readonly failed: number;
}

/** A proper factor of a composite that is no perfect power, with the count of curves that failed on the way. */
async function properFactor({ n, failed }: Piece, control: Control): Promise<{ factor?: bigint; failed: number }> {
  const bits = bitLength(n);
  if (bits > MOST_BITS) return { failed };
  if (failed === 0 || bits <= RHO_BITS) {
    const factor = control.run(() => rhoFactor(n, bits <= RHO_BITS ? 2 ** 20 : 512));
    if (factor) return { factor, failed };
  }
  if (n >= 10n ** SIEVE_DIGITS) {
    return ecmFactor(n, FULL_EFFORT * Math.min(1, (FULL_EFFORT_BITS / bits) ** 2), failed, control);
  }
  const tried = await ecmFactor(n, interpolate(EFFORT_BEFORE_SIEVE, bits * Math.log10(2)), failed, control);
  return tried.factor ? tried : { factor: await sieveFactor(n, control), failed: tried.failed };
}

/** Smaller numbers that have between them the prime factors of a composite without small ones, the least last. */
export async function splitComposite(piece: Piece, control: Control): Promise<Piece[]> {
  const { n } = piece;
  const base = control.run(() => perfectPowerBase(n));
  if (base) return [{ n: base, failed: piece.failed }];
  const { factor, failed } = await properFactor(piece, control);
  if (!factor) {
    const digits = n.toString().length;
    throw new LimitError(`cannot factor a composite of ${digits} digits; give its prime factors with --primes`);
  }
  return [factor, n / factor].sort((a, b) => (a < b ? 1 : -1)).map((part) => ({ n: part, failed }));
}

/**
 * The prime factors of |n| with their exponents, ascending. Those above 2⁶⁴ are prime by the Baillie–PSW test.
 * `knownPrimes` are tried first; they need not divide n, but must be prime.
 */
export async function factorInteger(
  n: bigint,
  control: Control,
  knownPrimes: readonly bigint[] = [],
): Promise<[prime: bigint, exponent: number][]> {
  if (n === 0n) throw new InputError("0 has no factorisation");
  const factors: [bigint, number][] = [];
  let rest = abs(n);
  const record = (p: bigint) => {
    let exponent = 0;
    for (; rest % p === 0n; rest /= p) if (++exponent % 64 === 0) control.check();
    if (exponent > 0) factors.push([p, exponent]);
  };
  for (const p of knownPrimes) {
    if (!control.run(() => isPrime(p))) throw new InputError(`${p} was given as a prime, but is not one`);
    record(p);
  }
  for (const p of smallPrimeDivisors(rest)) record(p);

  const pieces: Piece[] = [{ n: rest, failed: 0 }];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    let part = piece.n;
    for (const [p] of factors) while (part % p === 0n) part /= p;
    if (part === 1n) continue;
    if (await control.step(() => isRoughPrime(part))) record(part);
    else pieces.push(...(await splitComposite({ n: part, failed: piece.failed }, control)));
  }
  return factors.sort(([p], [q]) => (p < q ? -1 : 1));
}
