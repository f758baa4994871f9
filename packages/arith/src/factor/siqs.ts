import { type Control, ensure, poll, Random, Session } from "@buchmann/runtime";
import { abs, gcd, powMod } from "../integer/index.ts";
import { type Cycle, CycleFinder, type Family, type SieveProblem, sieveJob } from "../sieve/index.ts";
import { dependencies } from "./dependencies.ts";
import { factoringProblem } from "./sieve-problem.ts";

/** Cycles beyond the number of primes. Each dependency that they bring splits n with probability at least ½. */
const SURPLUS = 24;
/** Inputs in a row without a cycle, after which the sieve gives up. */
const PATIENCE = 5000;

/** root² ≡ ∏ factors modulo n, where the factors are primes and −1. */
interface Congruence {
  readonly root: bigint;
  readonly factors: readonly number[];
}

function congruence({ trace, norm }: SieveProblem, cycle: Cycle): Congruence {
  const factors: number[] = [];
  let root = 1n;
  for (const { u, primes, large } of cycle) {
    const value = 4n * ((u + trace) * u + norm);
    if (value < 0n) factors.push(-1);
    let rest = abs(value);
    for (const p of [2, ...primes, ...large]) {
      for (const divisor = BigInt(p); rest % divisor === 0n; rest /= divisor) factors.push(p);
    }
    ensure(rest === 1n, "a sieved value is smooth");
    root *= 2n * u + trace;
  }
  return { root, factors };
}

/** The coordinates that occur an odd number of times. */
function oddOnes(factors: readonly number[]): number[] {
  const odd = new Set<number>();
  for (const p of factors) if (!odd.delete(p)) odd.add(p);
  return [...odd];
}

/** A proper factor of n from a product of congruences in which both sides are squares. */
function combine(n: bigint, congruences: readonly Congruence[]): bigint | undefined {
  const random = new Random(congruences.length);
  const vectors = congruences.map(({ factors }) => oddOnes(factors));
  const chosen = dependencies(vectors, () => random.fraction() * 2 ** 32);
  for (let k = 0; k < 32; k++) {
    poll();
    const exponents = new Map<number, number>();
    let [x, y] = [1n, 1n];
    for (const { root, factors } of congruences.filter((_, i) => (chosen[i] >> k) & 1)) {
      x = (x * root) % n;
      for (const p of factors) exponents.set(p, (exponents.get(p) ?? 0) + 1);
    }
    for (const [p, exponent] of exponents) y = (y * powMod(BigInt(p), BigInt(exponent / 2), n)) % n;
    const factor = gcd(x - y, n);
    if (factor !== 1n && factor !== n) return factor;
  }
  return undefined;
}

function* families(): Generator<Family[]> {
  for (let serial = 0; ; serial++) yield [{ serial, quota: 40, breadth: serial % 2 }];
}

/** A proper factor of an odd composite of 16 digits or more that is no perfect power, by the quadratic sieve. */
export async function sieveFactor(n: bigint, control: Control): Promise<bigint | undefined> {
  const problem = await control.step(() => factoringProblem(n));
  const divisor = problem.primes.find((p) => n % BigInt(p) === 0n);
  if (divisor) return BigInt(divisor);

  const finder = new CycleFinder(problem.trace);
  const congruences: Congruence[] = [];
  const occurring = new Set<number>();
  const session = new Session(sieveJob, problem, control);
  let [surplus, idle] = [SURPLUS, 0];
  try {
    for await (const { hits } of session.stream(families())) {
      if (++idle > PATIENCE || surplus > 8 * SURPLUS) break;
      for (const hit of hits) {
        const cycle = finder.add(hit);
        if (!cycle) continue;
        idle = 0;
        congruences.push(congruence(problem, cycle));
        for (const { primes } of cycle) for (const p of primes) occurring.add(p);
      }
      if (congruences.length < occurring.size + surplus) continue;
      const factor = control.run(() => combine(n, congruences));
      if (factor) return factor;
      surplus += SURPLUS;
    }
    return undefined;
  } finally {
    session.close();
  }
}
