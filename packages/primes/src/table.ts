import type { Control } from "@buchmann/runtime";
import { polynomialSources } from "./polynomial-source.ts";
import { countBelow, primesBelow } from "./sieve.ts";
import { suppliedSource } from "./supplied-source.ts";
import type { FieldDescription, PrimeBlock, Source } from "./types.ts";

/** `primeBlocks` keeps the counts of the primes below this, and streams the rest. */
const KEEP_BELOW = 1 << 17;

/** What is known of one field's first primes. Entry i belongs to the i-th prime, so concurrent callers agree. */
interface Table {
  readonly field: FieldDescription;
  readonly source: Source;
  readonly types: (readonly number[])[];
  counts: Int16Array;
  countsBound: number;
  norms: Float64Array;
  normsBound: number;
}

const tables = new WeakMap<object, Table>();

function tableOf(field: FieldDescription): Table {
  const known = tables.get(field.splitting);
  const { degree, discriminant, rootsOfUnity } = known?.field ?? {};
  if (known && degree === field.degree && discriminant === field.discriminant && rootsOfUnity === field.rootsOfUnity) {
    return known;
  }
  const source = polynomialSources.get(field.splitting) ?? suppliedSource(field);
  const [counts, norms] = [new Int16Array(0), new Float64Array(0)];
  const table: Table = { field, source, types: [], counts, countsBound: 2, norms, normsBound: 2 };
  tables.set(field.splitting, table);
  return table;
}

async function countsBelow(table: Table, bound: number, control: Control): Promise<Int16Array> {
  if (bound <= table.countsBound) return table.counts;
  const counts = new Int16Array(primesBelow(bound).length);
  counts.set(table.counts);
  let filled = table.counts.length;
  for await (const block of table.source.blocks(table.countsBound, bound, control)) {
    counts.set(block.counts, filled);
    filled += block.counts.length;
  }
  if (bound > table.countsBound) [table.counts, table.countsBound] = [counts, bound];
  return counts;
}

/** The prime ideals of degree one with from ≤ norm < to, in order. Memory does not grow with the range. */
export async function* primeBlocks(
  field: FieldDescription,
  from: number,
  to: number,
  control: Control,
): AsyncGenerator<PrimeBlock> {
  const table = tableOf(field);
  const end = Math.ceil(to);
  let start = Math.ceil(from);
  if (start < KEEP_BELOW) {
    const kept = Math.min(end, KEEP_BELOW);
    const counts = await countsBelow(table, kept, control);
    const primes = primesBelow(kept);
    const first = countBelow(primes, start);
    yield { to: kept, primes: primes.subarray(first), counts: counts.subarray(first, primes.length) };
    start = kept;
  }
  if (start < end) yield* table.source.blocks(start, end, control);
}

/** The primes with p² < bound, and for each the residue degrees above it. `types` may be longer than `primes`. */
export async function smallPrimeTypes(
  field: FieldDescription,
  bound: number,
  control: Control,
): Promise<{ primes: Uint32Array; types: readonly (readonly number[])[] }> {
  const { source, types } = tableOf(field);
  const primes = primesBelow(Math.floor(Math.sqrt(Math.max(0, Math.ceil(bound) - 1))) + 1);
  const first = types.length;
  if (first < primes.length) {
    const more = await source.types(primes.subarray(first), control);
    for (let i = 0; i < more.length; i++) types[first + i] = more[i];
  }
  return { primes, types };
}

/** The norms below the bound of all prime ideals, ascending, with multiplicity. Do not write to the result. */
export async function primeNorms(field: FieldDescription, bound: number, control: Control): Promise<Float64Array> {
  const table = tableOf(field);
  if (bound > table.normsBound) {
    const counts = await countsBelow(table, Math.ceil(bound), control);
    const small = await smallPrimeTypes(field, bound, control);
    const powers: number[] = [];
    small.primes.forEach((p, i) => {
      for (let f = 2, norm = p * p; norm < bound; f++, norm *= p) {
        for (const degree of small.types[i]) if (degree === f) powers.push(norm);
      }
    });
    powers.sort((a, b) => b - a);
    const primes = primesBelow(bound);
    let size = powers.length;
    for (let i = 0; i < primes.length; i++) size += counts[i];
    const norms = new Float64Array(size);
    for (let i = primes.length - 1, next = 0; i >= 0; i--) {
      while (next < powers.length && powers[next] > primes[i]) norms[--size] = powers[next++];
      for (let left = counts[i]; left > 0; left--) norms[--size] = primes[i];
    }
    if (bound > table.normsBound) [table.norms, table.normsBound] = [norms, bound];
  }
  return table.norms.subarray(0, countBelow(table.norms, bound));
}
