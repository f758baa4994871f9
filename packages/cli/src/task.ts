import { type NumberField, numberField } from "@buchmann/field";
import { InputError } from "@buchmann/runtime";
import type { FieldCommand, Row, Run, SeriesCommand } from "./command.ts";
import { readSettings, type Settings, startRun, toBigInt } from "./common-flags.ts";
import { messageOf } from "./failure.ts";
import type { Flags } from "./flags.ts";
import type { Entry } from "./input/entry.ts";
import { chooseFormat, type Format } from "./output/format.ts";

/** A per-field command with its flags read. Every thread makes its own. */
export interface Task {
  readonly name: string;
  readonly command: FieldCommand | SeriesCommand;
  readonly flags: Flags;
  readonly options: unknown;
  readonly settings: Settings;
  readonly format: Format;
  readonly discriminant: bigint | undefined;
}

/** A row as it is written. */
export interface Line {
  readonly text: string;
  /** A failed row or a negative verdict. */
  readonly failed: boolean;
}

export async function prepareTask(name: string, command: FieldCommand | SeriesCommand, flags: Flags): Promise<Task> {
  const options = command.options(flags);
  const settings = readSettings(flags);
  const discriminant = flags.read("discriminant", "an integer", toBigInt);
  return { name, command, flags, options, settings, discriminant, format: await chooseFormat(command, options, flags) };
}

async function fieldOf(task: Task, text: string, run: Run): Promise<NumberField> {
  run.onProgress?.({ phase: "maximal order" });
  const field = await numberField(text, { ...run.options(), primes: task.settings.primes });
  if (task.discriminant !== undefined && task.discriminant !== field.discriminant) {
    // The class group of the order would be another one, so the field's must not pass for it.
    throw new InputError(
      `${task.discriminant} is not a fundamental discriminant: its field has discriminant ${field.discriminant}`,
    );
  }
  // Copying "x³ - 11" from a PDF gives "x3 - 11", which would pass for ℚ.
  const lostPower = field.degree === 1 && /\b([a-z])([2-9]|\d{2,})\b/i.exec(field.polynomial);
  if (lostPower) {
    throw new InputError(`"${lostPower[0]}" would be a variable: write ${lostPower[1]}^${lostPower[2]} for a power`);
  }
  run.onProgress?.({ phase: task.name });
  return field;
}

/** The rows of one polynomial, under its own timeout. */
export async function* computeRows(
  task: Task,
  text: string,
  onProgress?: Run["onProgress"],
): AsyncGenerator<Row<object>> {
  const { command, options } = task;
  const run = startRun(task.settings, onProgress);
  const field = await fieldOf(task, text, run);
  const results = command.kind === "field" ? [command.compute(field, options, run)] : command.rows(field, options, run);
  for await (const result of results) yield { polynomial: field.polynomial, ...result };
}

export const lineOf = ({ command, format }: Task, row: Row<object>): Line => ({
  text: format.row(row),
  failed: command.negative?.(row) ?? false,
});

export const failedLine = ({ format }: Task, entry: Entry, error: unknown): Line => ({
  text: format.failure(entry.text, messageOf(error)),
  failed: true,
});

/** The lines of one entry of a batch, where a failure is a row like any other. */
export async function* computeLines(
  task: Task,
  entry: Entry,
  onProgress?: Run["onProgress"],
  onRow?: (row: Row<object>) => void,
): AsyncGenerator<Line> {
  try {
    if (entry.fault) throw new InputError(entry.fault);
    for await (const row of computeRows(task, entry.text, onProgress)) {
      onRow?.(row);
      yield lineOf(task, row);
    }
  } catch (error) {
    yield failedLine(task, entry, error);
  }
}
