import { abs, type Cycle, type Hit, isPrime, mod } from "@buchmann/arith";
import { ensure } from "@buchmann/runtime";
import type { Relation, SmoothElement } from "../types.ts";
import type { Columns } from "./columns.ts";

/** A prime ideal (p, ω + root) to a power. */
interface IdealPower {
  readonly p: number;
  readonly root: number;
  readonly exponent: number;
}

/** The factorisation of the ideal (u + ω), by exact division of its norm by the primes that the sieve proposed. */
function factorElement({ trace, norm }: Columns, u: bigint, primes: readonly number[]): IdealPower[] {
  let rest = abs((u + trace) * u + norm);
  const powers = primes.map((p) => {
    const divisor = BigInt(p);
    let exponent = 0;
    for (; rest % divisor === 0n; rest /= divisor) exponent++;
    return { p, root: Number(mod(u, divisor)), exponent };
  });
  ensure(rest === 1n && powers.every(({ exponent }) => exponent > 0), "a sieved norm has the primes proposed");
  return powers;
}

/** Conjugates hits so that neighbours are divisible by the same ideal above their common large prime. */
function orient(columns: Columns, cycle: Cycle): bigint[] {
  const oriented: bigint[] = [];
  for (const [i, { u, large }] of cycle.entries()) {
    const shared = i === 0 ? undefined : large.find((p) => cycle[i - 1].large.includes(p));
    oriented.push(shared === undefined || (u - oriented[i - 1]) % BigInt(shared) === 0n ? u : columns.conjugate(u));
  }
  return oriented;
}

function addTo(sums: Map<number, number>, key: number, term: number): void {
  const sum = (sums.get(key) ?? 0) + term;
  if (sum === 0) sums.delete(key);
  else sums.set(key, sum);
}

function columnOf(columns: Columns, { p, root }: IdealPower): number {
  const first = columns.first(p);
  const column = columns.root(first) === root ? first : first + 1;
  const { table } = columns;
  ensure(table[column]?.p === p && table[column].f === 1 && columns.root(column) === root, "the table has each ideal");
  return column;
}

function smoothElement(u: bigint, { primes, large }: Hit): SmoothElement {
  return { coordinates: [u, 1n], primes: [...primes, ...large].sort((p, q) => p - q) };
}

/**
 * The alternating product of a cycle's elements, as a relation on the first `size` columns. There is none if an ideal
 * outside them is left over, as in half of the cycles that do not pass through 1.
 */
export function cycleRelation(columns: Columns, cycle: Cycle, size: number): Relation | undefined {
  const oriented = orient(columns, cycle);
  const elements = cycle.map((hit, i) => smoothElement(oriented[i], hit));
  const powers: number[] = cycle.map((_, i) => (i % 2 === 0 ? 1 : -1));
  const inside = new Map<number, number>();
  const outside = new Map<number, number>();
  for (const [i, { primes }] of elements.entries()) {
    for (const power of factorElement(columns, oriented[i], primes)) {
      const { p, root, exponent } = power;
      if (columns.first(p) < size) addTo(inside, columnOf(columns, power), powers[i] * exponent);
      else if (p < 2 ** 26 && isPrime(BigInt(p))) addTo(outside, p * 2 ** 26 + root, powers[i] * exponent);
      else return undefined;
    }
  }
  if (outside.size > 0) return undefined;

  // Where the base ends between two conjugates, the second is p over the first.
  const beyond = inside.get(size);
  if (beyond) {
    const { p } = columns.table[size];
    inside.delete(size);
    addTo(inside, size - 1, -beyond);
    elements.push({ coordinates: [BigInt(p), 0n], primes: [p] });
    powers.push(-beyond);
  }
  return { elements, powers, columns: [...inside.keys()], exponents: [...inside.values()] };
}

/** The relation of a hit or of its conjugate, whichever the first column above its largest prime divides. */
export function descentRelation(columns: Columns, hit: Hit, largest: number): Relation | undefined {
  const column = columns.first(largest);
  const u = Number(mod(hit.u, BigInt(largest))) === columns.root(column) ? hit.u : columns.conjugate(hit.u);
  const relation = cycleRelation(columns, [{ ...hit, u }], column + 1);
  return relation?.elements.length === 1 && relation.exponents[relation.columns.indexOf(column)] === 1
    ? relation
    : undefined;
}
