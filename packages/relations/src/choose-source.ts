import type { Field, PrimeIdeal } from "@buchmann/field";
import { type Control, InputError } from "@buchmann/runtime";
import { checkReach, LatticeSource, wantsLargePrimes } from "./lattice/source.ts";
import { checkSieveReach, prefersSieve, sieveBaseSize } from "./quadratic/parameters.ts";
import type { RelationSource, SearchParameters } from "./types.ts";

/** How relations will be found for one field. */
export interface SearchPlan {
  /** The size of working base that suits the source, if it is not the general default. */
  readonly baseSize?: number;
  /** How many times the base's greatest norm the table should reach, for large primes. */
  readonly tableReach: number;
  open(table: readonly PrimeIdeal[], seed: number, control: Control): Promise<RelationSource>;
}

function checkParameters({ source, candidatesPerIdeal, surplus }: SearchParameters): void {
  if (source !== undefined && source !== "lattice" && source !== "sieve") {
    throw new InputError(`the source must be lattice or sieve, not ${JSON.stringify(String(source))}`);
  }
  const limits = [
    ["candidates per ideal", candidatesPerIdeal, 1, 1_000_000],
    ["surplus", surplus, 0, 1000],
  ] as const;
  for (const [name, value, least, most] of limits) {
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) continue;
    throw new InputError(`the ${name} must be an integer from ${least} to ${most}, not ${value}`);
  }
}

/** Picks the source of relations. The sieve needs a table that ascends by norm. */
export function planSearch(K: Field, parameters: SearchParameters, tableAscends: boolean): SearchPlan {
  checkParameters(parameters);
  const canSieve = K.degree === 2 && tableAscends;
  if (parameters.source === "sieve" && !canSieve) {
    throw new InputError(
      K.degree === 2
        ? "the sieve takes no explicit list of primes"
        : `the sieve is for quadratic fields, not degree ${K.degree}`,
    );
  }
  if (parameters.source === "sieve" || (parameters.source === undefined && canSieve && prefersSieve(K.discriminant))) {
    checkSieveReach(K.discriminant);
    return {
      baseSize: sieveBaseSize(K.discriminant),
      tableReach: 1,
      open: async (table, seed, control) =>
        (await import("./quadratic/index.ts")).quadraticSieve(K, table, seed, control, parameters),
    };
  }
  checkReach(K);
  return {
    tableReach: (parameters.largePrimes ?? wantsLargePrimes(K)) ? 8 : 1,
    open: async (table, seed, control) => new LatticeSource(K, table, seed, parameters, control),
  };
}
