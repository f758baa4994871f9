import { parsePolynomial } from "@buchmann/field";
import { Control, InputError, LimitError } from "@buchmann/runtime";
import type { Run } from "./command.ts";
import type { Flags, FlagTable } from "./flags.ts";

export const COMMON_FLAGS: FlagTable = {
  json: { help: "one JSON object a line, and nothing else" },
  seed: { value: "N", help: "seed of the random search (default 1)" },
  workers: { value: "N", help: "threads to use (default: all cores)" },
  timeout: { value: "SECONDS", help: "time allowed for each field" },
  help: { help: "this help" },
  version: { help: "the version" },
};

/** For every command that takes a polynomial. */
export const FIELD_FLAGS: FlagTable = {
  discriminant: { value: "D", help: "the quadratic field of this fundamental discriminant" },
  primes: { value: "P,Q", help: "known prime factors of the discriminant" },
  input: { value: "FILE", help: "a batch: text, JSON Lines, CSV or TSV (- for stdin)" },
  column: { value: "NAME", help: "the column or key of --input with the polynomials, by name or number" },
  shard: { value: "I/N", help: "only rows I, I + N, I + 2N, ... of --input, from 1" },
  output: { value: "FILE", help: "write there, and resume after the rows that it holds" },
  format: { value: "F", help: "text, json, csv or gp" },
};

/** An integer of any size, written out or as an expression such as -(10^40 + 3). */
export function toBigInt(text: string): bigint | undefined {
  try {
    const { coefficients, denominator } = parsePolynomial(text);
    return coefficients.length <= 1 && denominator === 1n ? (coefficients[0] ?? 0n) : undefined;
  } catch (error) {
    if (error instanceof LimitError || !(error instanceof InputError)) throw error;
    return undefined;
  }
}

export interface Settings {
  readonly seed: number;
  readonly workers: number | undefined;
  readonly timeout: number | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly primes: readonly bigint[] | undefined;
}

export function readSettings(flags: Flags): Settings {
  return {
    seed: flags.read("seed", "an integer below 2^53", toSeed) ?? 1,
    workers: flags.integer("workers"),
    timeout: flags.positive("timeout"),
    primes: flags.read("primes", "primes with commas between", (text) => {
      const primes = text.split(",").map((part) => toBigInt(part) ?? 0n);
      return primes.every((p) => p > 1n) ? primes : undefined;
    }),
  };
}

const toSeed = (text: string) => (/^-?\d+$/.test(text) && Number.isSafeInteger(+text) ? +text : undefined);

/** Starts the clock of one computation. */
export function startRun({ seed, workers, timeout, signal }: Settings, onProgress?: Run["onProgress"]): Run {
  const control = new Control({ workers, timeout, signal });
  const options = () => {
    control.check();
    return { workers, signal, timeout: Math.max(control.deadline - Date.now(), 1) / 1000 };
  };
  return { seed, control, options, onProgress };
}
