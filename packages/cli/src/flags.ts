import { InputError } from "@buchmann/runtime";

export interface Flag {
  /** The value's name in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

/** By name, without the dashes. */
export type FlagTable = Readonly<Record<string, Flag>>;

/** What was given, as plain data. A switch has the empty value. */
export type FlagValues = Readonly<Record<string, string>>;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A decimal, as in 2.5 or 1e6, and NaN for anything else. */
const toNumber = (text: string): number => (DECIMAL.test(text.trim()) ? Number(text) : Number.NaN);

/** Typed readers of the flags. Each gives undefined for an absent flag and throws an `InputError` for a bad value. */
export class Flags {
  constructor(readonly values: FlagValues) {}

  has(name: string): boolean {
    return Object.hasOwn(this.values, name);
  }

  text(name: string): string | undefined {
    return this.has(name) ? this.values[name] : undefined;
  }

  /** The result of `convert`, which gives undefined for a value that is not `wanted`. */
  read<T>(name: string, wanted: string, convert: (text: string) => T | undefined): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = convert(text);
    if (value === undefined) throw new InputError(`--${name} must be ${wanted}, not "${text.slice(0, 40)}"`);
    return value;
  }

  integer(name: string, least = 1): number | undefined {
    return this.read(name, `an integer of ${least} or more`, (text) => safeInteger(text, least));
  }

  /** Separated by commas. */
  integers(name: string, least = 1): number[] | undefined {
    return this.read(name, `integers of ${least} or more with commas between`, (text) => {
      const values = text.split(",").map((part) => safeInteger(part, least));
      return values.every((value) => value !== undefined) ? values : undefined;
    });
  }

  positive(name: string): number | undefined {
    return this.read(name, "a positive number", (text) => {
      const value = toNumber(text);
      return value > 0 && value < Infinity ? value : undefined;
    });
  }

  choice<const T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.read(name, `one of ${choices.join(", ")}`, (text) => choices.find((choice) => choice === text));
  }

  /** Throws if more than one of these was given. */
  exclusive(...names: string[]): void {
    const [first, second] = names.filter((name) => this.has(name));
    if (second) throw new InputError(`--${first} and --${second} cannot be used together`);
  }

  /** For `flags.integer("degree") ?? flags.missing("degree")`. */
  missing(name: string): never {
    throw new InputError(`--${name} is required`);
  }
}

function safeInteger(text: string, least: number): number | undefined {
  const value = toNumber(text);
  return Number.isSafeInteger(value) && value >= least ? value : undefined;
}
