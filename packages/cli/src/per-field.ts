import { quadraticPolynomial } from "@buchmann/field";
import { InputError } from "@buchmann/runtime";
import type { FieldCommand, Row, SeriesCommand } from "./command.ts";
import type { Flags } from "./flags.ts";
import { withProgress } from "./progress.ts";
import { print } from "./system.ts";
import { computeRows, lineOf, prepareTask, type Task } from "./task.ts";

/** The one polynomial on the command line; undefined for a batch. */
function polynomialOf({ flags, discriminant }: Task, operands: readonly string[]): string | undefined {
  flags.exclusive("input", "discriminant");
  const source = ["input", "discriminant"].find((name) => flags.has(name));
  if (source && operands.length) throw new InputError(`give a polynomial or --${source}, not both`);
  if (source === "input") return undefined;
  for (const name of ["shard", "column"]) if (flags.has(name)) throw new InputError(`--${name} needs --input`);
  if (discriminant !== undefined) return quadraticPolynomial(discriminant);
  if (operands.length === 1) return operands[0];
  throw new InputError(
    operands.length
      ? `expected one polynomial but got ${operands.length} arguments: put it in quotes, or use --input for several`
      : 'give a polynomial, as in: buchmann "x^3 - 11" (--help tells more)',
  );
}

export async function runPerField(
  name: string,
  command: FieldCommand | SeriesCommand,
  operands: readonly string[],
  flags: Flags,
): Promise<number> {
  const task = await prepareTask(name, command, flags);
  const polynomial = polynomialOf(task, operands);
  const rows: Row<object>[] = [];
  const onRow = command.kind === "series" && command.finish ? (row: Row<object>) => rows.push(row) : undefined;
  try {
    return await withProgress(async (progress) => {
      if (polynomial === undefined || flags.has("output")) {
        return (await import("./batch.ts")).runBatch(task, polynomial, progress, onRow);
      }
      let [header, status] = [task.format.header, 0];
      for await (const row of computeRows(task, polynomial, progress?.show)) {
        const { text, failed } = lineOf(task, row);
        onRow?.(row);
        progress?.erase();
        print(header ? `${header}\n${text}` : text);
        header = undefined;
        if (failed) status = 1;
      }
      return status;
    });
  } finally {
    if (command.kind === "series" && rows.length) await command.finish?.(rows, task.options);
  }
}
