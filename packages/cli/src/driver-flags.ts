import type { ClassGroupOptions } from "buchmann";
import type { Run } from "./command.ts";
import type { Flags, FlagTable } from "./flags.ts";

/** The size of the working base, which `sweep` sets by itself. */
export const BASE_FLAGS: FlagTable = {
  "factorbase-bound": { value: "N", help: "work with the prime ideals of norm up to N" },
  "factorbase-size": { value: "N", help: "work with the N prime ideals of least norm" },
  "factorbase-primes": { value: "P,Q", help: "work with the prime ideals above these primes" },
};

export const SEARCH_FLAGS: FlagTable = {
  method: { value: "M", help: "the oracle: sharp (default), belabas-friedman or belabas-friedman-2" },
  criterion: { value: "C", help: "the proof of generation: minkowski, bach, bdf or steps" },
  source: { value: "S", help: "where relations come from: lattice, or sieve for quadratic fields" },
  "candidates-per-ideal": { value: "N", help: "short vectors examined in each ideal" },
  surplus: { value: "N", help: "spare relations collected before the first linear algebra" },
  "no-large-primes": { help: "do not keep and pair relations with a large prime" },
};

/** They change how long a class group takes, and never the group. */
export const DRIVER_FLAGS: FlagTable = { ...BASE_FLAGS, ...SEARCH_FLAGS };

export type DriverOptions = Pick<ClassGroupOptions, "method" | "factorBase" | "search">;

export function readDriverOptions(flags: Flags): DriverOptions {
  flags.exclusive(...Object.keys(BASE_FLAGS));
  return {
    method: flags.choice("method", ["sharp", "belabas-friedman", "belabas-friedman-2"]),
    factorBase: {
      bound: flags.integer("factorbase-bound", 0),
      size: flags.integer("factorbase-size", 0),
      primes: flags.integers("factorbase-primes", 2),
      criterion: flags.choice("criterion", ["minkowski", "bach", "bdf", "steps"]),
    },
    search: {
      source: flags.choice("source", ["lattice", "sieve"]),
      candidatesPerIdeal: flags.integer("candidates-per-ideal"),
      surplus: flags.integer("surplus", 0),
      largePrimes: flags.has("no-large-primes") ? false : undefined,
    },
  };
}

/** The second argument of `classGroup`. */
export function driverArguments(options: DriverOptions, run: Run): ClassGroupOptions {
  return { ...options, ...run.options(), seed: run.seed, onProgress: run.onProgress };
}
