import {
  abs,
  factorInteger,
  gcd,
  type IntegerPolynomial,
  isPrime,
  multiplicity,
  smallPrimeDivisors,
  splitComposite,
  ZeroDivisor,
} from "@buchmann/arith";
import { type Control, ensure } from "@buchmann/runtime";
import { dedekindOrder } from "./dedekind.ts";
import { formOrder, formTable, indexOf, join, normalise, type Order, type Table } from "./order.ts";
import { roundTwo, SMALL_PRIME_LIMIT } from "./round-two.ts";
import { roundTwoLarge } from "./round-two-large.ts";

/** Factoring a composite below this is quicker than working modulo it. */
const EASY_COMPOSITE = 1n << 50n;

export interface MaximalOrder {
  readonly order: Order;
  readonly discriminant: bigint;
  /** Ascending. Maximality rests on these being prime, and on nothing else. */
  readonly ramified: readonly bigint[];
}

/**
 * The maximal order of a primitive irreducible f. An order is maximal at whatever is coprime to its discriminant, so a
 * composite that enlarging removes from the discriminant is never factored.
 */
export async function maximalOrder(
  f: IntegerPolynomial,
  formDiscriminant: bigint,
  control: Control,
  knownPrimes: readonly bigint[],
): Promise<MaximalOrder> {
  const n = f.length - 1;
  const ramified: bigint[] = [];
  let order = formOrder(n);
  let unsettled = abs(formDiscriminant);
  let table: Table | undefined;

  const discriminantOf = (local: Order) => formDiscriminant / indexOf(local) ** 2n;

  function enlargeAt(m: bigint): Order {
    const monic = f[n] % m !== 0n;
    const start = monic ? dedekindOrder(f, m) : formOrder(n);
    if ((monic && start.denominator === 1n) || discriminantOf(start) % (m * m) !== 0n) return normalise(start);
    table ??= formTable(f);
    return m < SMALL_PRIME_LIMIT
      ? roundTwo(table, Number(m), multiplicity(formDiscriminant, m))
      : roundTwoLarge(table, formDiscriminant, normalise(start), m);
  }

  function settle(m: bigint, local: Order | undefined): void {
    if (local) order = join(order, local);
    for (let common = gcd(unsettled, m); common !== 1n; common = gcd(unsettled, common * common)) unsettled /= common;
  }

  function settlePrime(p: bigint): void {
    if (unsettled % p !== 0n) return;
    const local = unsettled % (p * p) === 0n ? enlargeAt(p) : undefined;
    if (!local || discriminantOf(local) % p === 0n) ramified.push(p);
    settle(p, local);
  }

  /** Returns 1 if that settled m, a proper divisor if it met one, or else m. */
  function tryComposite(m: bigint): bigint {
    try {
      const local = enlargeAt(m);
      const remaining = gcd(discriminantOf(local), m);
      if (remaining === 1n) settle(m, local);
      return remaining;
    } catch (error) {
      if (error instanceof ZeroDivisor) return error.divisor;
      throw error;
    }
  }

  // This refuses a known prime that is none.
  if (knownPrimes.length > 0) await factorInteger(1n, control, knownPrimes);
  for (const p of [...knownPrimes, ...smallPrimeDivisors(unsettled)]) await control.step(() => settlePrime(p));
  const pieces = [{ n: unsettled, failed: 0 }];
  for (let piece = pieces.pop(); piece && unsettled !== 1n; piece = pieces.pop()) {
    const { failed } = piece;
    const m = gcd(piece.n, unsettled);
    if (m === 1n) continue;
    if (await control.step(() => isPrime(m))) {
      control.run(() => settlePrime(m));
      continue;
    }
    const divisor = m < EASY_COMPOSITE ? m : control.run(() => tryComposite(m));
    if (divisor === m) pieces.push(...(await splitComposite({ n: m, failed }, control)));
    else if (divisor !== 1n) pieces.push({ n: m / divisor, failed }, { n: divisor, failed });
  }
  ensure(unsettled === 1n, "every factor of the discriminant was examined");
  return { order, discriminant: discriminantOf(order), ramified: ramified.sort((p, q) => (p < q ? -1 : 1)) };
}
