import type { NumberField } from "@buchmann/field";
import type { Control, RunOptions } from "@buchmann/runtime";
import type { Flags, FlagTable } from "./flags.ts";

export interface Progress {
  readonly phase: string;
  readonly found?: number;
  readonly needed?: number;
  /** An enclosure of ĥR̂/hR. */
  readonly index?: { readonly lower: string; readonly upper: string };
}

/** What the common flags give to one computation. */
export interface Run {
  readonly seed: number;
  /** For internal functions. */
  readonly control: Control;
  /** For library functions: the workers, and the time that is left now. */
  options(): RunOptions;
  /** Undefined where nobody is watching. */
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

interface Base<Options, Result> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What follows the command's name, as in "POLYNOMIAL [--criterion C]". */
  readonly usage: string;
  /** Whole command lines. The tests run them, in a folder with fields.txt and proof.json. */
  readonly examples: readonly string[];
  /** The command's own flags. */
  readonly flags: FlagTable;
  /** Validates the flags before any work. It runs again in every thread, so it must have no effects. */
  options(flags: Flags): Options;
  /** Whether the result is a negative verdict, for exit status 1. */
  negative?(result: Result): boolean;
}

/** A result with the polynomial as it was understood, which the framework puts first. */
export type Row<Result> = { readonly polynomial: string } & Result;

interface PerField<Options, Result> extends Base<Options, Result> {
  /** The columns after `polynomial` in the CSV and gp formats: keys of the result, or paths as in "regulator.lower". */
  columns(options: Options): readonly string[];
  /** For a person, without a final line end. In a batch its lines are joined into one. */
  text(row: Row<Result>, options: Options): string;
}

/** One result for each field. In a batch, fields are computed side by side. */
export interface FieldCommand<Options = unknown, Result extends object = object> extends PerField<Options, Result> {
  readonly kind: "field";
  compute(field: NumberField, options: Options, run: Run): Promise<Result>;
}

/** Many results for each field, written as they come. Fields are taken one after another, each with all workers. */
export interface SeriesCommand<Options = unknown, Result extends object = object> extends PerField<Options, Result> {
  readonly kind: "series";
  rows(field: NumberField, options: Options, run: Run): AsyncIterable<Result>;
  /** Printed once, above the rows, in the text format. */
  heading?(options: Options): string;
  /** Runs last with every row, even after a failure, unless there is none. */
  finish?(rows: readonly Row<Result>[], options: Options): Promise<void>;
}

/** A command that takes no polynomial. */
export interface PlainCommand<Options = unknown, Result extends object = object> extends Base<Options, Result> {
  readonly kind: "plain";
  /** The names of its positional arguments, all required. */
  readonly operands: readonly string[];
  compute(operands: readonly string[], options: Options, run: Run): Promise<Result>;
  text(result: Result, options: Options): string;
}

export type Command = FieldCommand | SeriesCommand | PlainCommand;

export const COMMAND_NAMES = ["classgroup", "residue", "halt", "cutoff", "factorbase", "sweep", "ideal", "verify"];

/** Only the command that runs is loaded. The bundler expands this import over the folder. */
export async function loadCommand(name: string): Promise<Command> {
  return (await import(`./commands/${name}.ts`)).command;
}
