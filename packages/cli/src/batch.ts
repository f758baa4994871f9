import type { Row, Run } from "./command.ts";
import type { Flags } from "./flags.ts";
import { readEntries } from "./input/entries.ts";
import type { Entry } from "./input/entry.ts";
import { readLines } from "./input/lines.ts";
import { openInput } from "./input/source.ts";
import type { ProgressLine } from "./progress.ts";
import { batchLines } from "./schedule.ts";
import { print, STDERR, write } from "./system.ts";
import { computeRows, type Line, lineOf, type Task } from "./task.ts";

function readShard(flags: Flags): { index: number; count: number } {
  const shard = flags.read("shard", "I/N with 1 ≤ I ≤ N", (text) => {
    const [index, count] = (/^(\d{1,15})\/(\d{1,15})$/.exec(text) ?? []).slice(1).map(Number);
    return index >= 1 && index <= count ? { index, count } : undefined;
  });
  return shard ?? { index: 1, count: 1 };
}

async function* entriesOf(flags: Flags, polynomial: string | undefined): AsyncGenerator<Entry> {
  if (polynomial !== undefined) return yield { text: polynomial };
  const { index, count } = readShard(flags);
  const lines = readLines(await openInput(flags.text("input") ?? "-"));
  let position = 0;
  for await (const entry of readEntries(lines, flags.text("column"))) if (position++ % count === index - 1) yield entry;
  if (position === 0) write(STDERR, "buchmann: the input has no rows\n");
}

async function* prepend<T>(first: readonly T[], rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}

/** A polynomial on the command line fails as a whole, with its own exit status, and not as a row. */
async function* loneLines(...[task, entries, onProgress, onRow]: Parameters<typeof batchLines>): AsyncGenerator<Line> {
  for await (const { text } of entries) {
    for await (const row of computeRows(task, text, onProgress)) {
      onRow?.(row);
      yield lineOf(task, row);
    }
  }
}

/** Runs a task on the entries of --input, or on one polynomial, and writes to --output or stdout. */
export async function runBatch(
  task: Task,
  polynomial: string | undefined,
  progress: ProgressLine | undefined,
  onRow?: (row: Row<object>) => void,
): Promise<number> {
  const entries = entriesOf(task.flags, polynomial);
  const path = task.flags.text("output");
  const unread: Entry[] = [];
  const file = path ? await (await import("./output/resume.ts")).resume(path, task, entries, unread) : undefined;
  let { rows, failures } = file ?? { rows: 0, failures: 0 };
  let header = rows ? undefined : task.format.header;

  const tally = () => `${rows} done${failures ? `, ${failures} failed` : ""}`;
  const onProgress: Run["onProgress"] =
    progress && ((step) => progress.show(rows ? { ...step, phase: `${tally()}; ${step.phase}` } : step));
  const lines = (polynomial === undefined ? batchLines : loneLines)(task, prepend(unread, entries), onProgress, onRow);
  for await (const { text, failed } of lines) {
    if (!file) progress?.erase();
    (file?.append ?? print)(header ? `${header}\n${text}` : text);
    header = undefined;
    rows++;
    if (failed) failures++;
    progress?.show({ phase: tally() });
  }
  if (header) (file?.append ?? print)(header);
  return failures ? 1 : 0;
}
