import { ensure, type Job } from "@buchmann/runtime";
import { loadCommand } from "../command.ts";
import { Flags, type FlagValues } from "../flags.ts";
import type { Entry } from "../input/entry.ts";
import { computeLines, type Line, prepareTask, type Task } from "../task.ts";

interface Context {
  readonly name: string;
  readonly values: FlagValues;
}

async function setup({ name, values }: Context): Promise<Task> {
  const command = await loadCommand(name);
  ensure(command.kind === "field", "a batch runs a command that takes a polynomial");
  return prepareTask(name, command, new Flags(values));
}

/** One field of a batch, computed and formatted in its thread. Its own search gets only threads that are idle. */
export const job: Job<Context, Promise<Task>, Entry, Line[]> = {
  name: "cli/row",
  setup,
  async run(prepared, entry, { workers, signal }) {
    const task = await prepared;
    const settings = { ...task.settings, workers, signal };
    const lines: Line[] = [];
    for await (const line of computeLines({ ...task, settings }, entry)) lines.push(line);
    return lines;
  },
};
