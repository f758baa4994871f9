import { Control, Session } from "@buchmann/runtime";
import type { Row, Run } from "./command.ts";
import type { Entry } from "./input/entry.ts";
import { job } from "./jobs/row.ts";
import { computeLines, failedLine, type Line, type Task } from "./task.ts";

/** How long a field waits for a second one before it is taken to be alone. */
const MILLISECONDS_TO_WAIT = 10;

/** Whether the promise soon gives an entry. A rejection is left for whoever awaits it later. */
function arrivesSoon(next: Promise<IteratorResult<Entry>>): Promise<boolean> {
  return new Promise((resolve) => {
    setTimeout(() => setImmediate(resolve, false), MILLISECONDS_TO_WAIT);
    next.then(({ done }) => resolve(!done)).catch(() => resolve(false));
  });
}

/**
 * The lines of `ahead`, which was read from `entries` already, and of the rest. A session ends at a field that kills
 * its workers: that row fails, and a new stream takes up the entries that the old one had read.
 */
async function* sideBySide(
  task: Task,
  ahead: Promise<IteratorResult<Entry>>[],
  entries: AsyncIterator<Entry>,
): AsyncGenerator<Line> {
  const { name, flags, settings } = task;
  const session = new Session(job, { name, values: flags.values }, new Control({ workers: settings.workers }));
  for (;;) {
    let given = 0;
    const next = () => {
      if (given === ahead.length) ahead.push(entries.next());
      return ahead[given++];
    };
    try {
      for await (const lines of session.stream({ [Symbol.asyncIterator]: () => ({ next }) })) {
        ahead.shift();
        given--;
        yield* lines;
      }
      return session.close();
    } catch (error) {
      // If reading failed, this throws that error again.
      const entry = (await ahead.shift())?.value;
      if (!entry) throw error;
      yield failedLine(task, entry, error);
    }
  }
}

/** A field that is alone gets all workers. From the first two that arrive together, fields run side by side. */
export async function* batchLines(
  task: Task,
  entries: AsyncGenerator<Entry>,
  onProgress: Run["onProgress"],
  onRow?: (row: Row<object>) => void,
): AsyncGenerator<Line> {
  for (let current = await entries.next(); !current.done; ) {
    const next = entries.next();
    next.catch(() => {});
    if (task.command.kind === "field" && task.settings.workers !== 1 && (await arrivesSoon(next))) {
      return yield* sideBySide(task, [Promise.resolve(current), next], entries);
    }
    yield* computeLines(task, current.value, onProgress, onRow);
    current = await next;
  }
}
