import { isPrime } from "@buchmann/arith";
import { defaultBaseSize, type GeneratingBound, generatingBound } from "@buchmann/factorbase";
import { describeField, type Field, type PrimeIdeal, primeIdealsUpTo, primesAbove } from "@buchmann/field";
import type { SearchPlan } from "@buchmann/relations";
import { type Control, InputError, LimitError } from "@buchmann/runtime";
import type { FactorBaseOptions } from "./types.ts";

/** The relation matrix takes four bytes an entry. */
const LARGEST_SIZE = 16_000;
const LARGEST_BOUND = 200_000;
/** Every prime ideal up to the generating bound is listed, and needs a relation. */
const LARGEST_GENERATING_BOUND = 10_000_000;
const LARGEST_PRIME = 2 ** 26;

/** The working base: the first `size` entries of a table that also holds every prime ideal the proof needs. */
export interface WorkingBase {
  /** The user's own primes, if any; then all others up to `reach`, ascending by norm. */
  readonly table: readonly PrimeIdeal[];
  readonly reach: number;
  readonly size: number;
  readonly chosen: readonly PrimeIdeal[];
  readonly generation: GeneratingBound;
}

function checkOptions({ bound, size, primes }: FactorBaseOptions): void {
  if ([bound, size, primes].filter((choice) => choice !== undefined).length > 1) {
    throw new InputError("give only one of the factor base's bound, size and primes");
  }
  for (const [name, value, most] of [
    ["bound", bound, LARGEST_BOUND],
    ["size", size, LARGEST_SIZE],
  ] as const) {
    if (value === undefined) continue;
    if (!Number.isInteger(value) || value < 0)
      throw new InputError(`the factor base's ${name} must be a whole number, not ${value}`);
    if (value > most) throw new LimitError(`the factor base's ${name} is ${value}, past the limit of ${most}`);
  }
  if (primes !== undefined && !Array.isArray(primes)) throw new InputError("the factor base's primes must be a list");
  for (const p of primes ?? []) {
    if (!Number.isInteger(p) || p < 2 || !isPrime(BigInt(p)))
      throw new InputError(`${p} in the factor base is not a prime`);
    if (p > LARGEST_PRIME) throw new LimitError(`${p} in the factor base is past the limit of 2^26`);
  }
}

/** The base with this size, and a table that is long enough for it. The columns keep their meaning. */
export async function resize(
  K: Field,
  base: WorkingBase,
  size: number,
  plan: SearchPlan,
  control: Control,
): Promise<WorkingBase> {
  if (size > LARGEST_SIZE) throw new LimitError(`the factor base would need more than ${LARGEST_SIZE} prime ideals`);
  let { table, reach } = base;
  const extend = async (bound: number) => {
    reach = Math.ceil(bound);
    const chosenPrimes = new Set(base.chosen.map(({ p }) => p));
    const others = await primeIdealsUpTo(K, reach, control);
    table = chosenPrimes.size === 0 ? others : [...base.chosen, ...others.filter(({ p }) => !chosenPrimes.has(p))];
  };
  if (table.length === 0) await extend(Math.max(reach, size * Math.log(size + 1)));
  while (table.length < size) await extend(1.4 * reach + 10);
  const wanted = size > base.chosen.length ? plan.tableReach * table[size - 1].norm : 0;
  if (wanted > reach) await extend(wanted);
  return { ...base, table, reach, size };
}

export async function chooseBase(
  K: Field,
  options: FactorBaseOptions,
  plan: SearchPlan,
  control: Control,
): Promise<WorkingBase> {
  checkOptions(options);
  const generation = await generatingBound(describeField(K), options.criterion, control);
  if (generation.bound > LARGEST_GENERATING_BOUND) {
    throw new LimitError(
      `the ${generation.criterion} bound is ${generation.bound}, past the limit of ${LARGEST_GENERATING_BOUND}; choose another criterion`,
    );
  }
  const empty = { table: [], reach: generation.bound, size: 0, chosen: [], generation };
  // ℚ has no class and no unit to look for.
  if (K.degree === 1) return resize(K, empty, 0, plan, control);
  if (options.primes !== undefined) {
    const chosen = [...new Set(options.primes)].flatMap((p) => primesAbove(K, p)).sort((a, b) => a.norm - b.norm);
    return resize(K, { ...empty, chosen }, chosen.length, plan, control);
  }
  if (options.bound === undefined)
    return resize(K, empty, options.size ?? plan.baseSize ?? defaultBaseSize(K), plan, control);
  return resize(K, empty, (await primeIdealsUpTo(K, options.bound, control)).length, plan, control);
}

/** The columns of the prime ideals that generate the class group by the criterion. */
export function generatingColumns({ table, generation }: WorkingBase): number[] {
  const columns: number[] = [];
  for (let column = 0; column < table.length; column++)
    if (table[column].norm <= generation.bound) columns.push(column);
  return columns;
}
