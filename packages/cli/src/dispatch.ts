import { InputError } from "@buchmann/runtime";
import { parseArguments, splitCommand } from "./arguments.ts";
import { loadCommand, type PlainCommand } from "./command.ts";
import { COMMON_FLAGS, FIELD_FLAGS, readSettings, startRun } from "./common-flags.ts";
import type { Flags } from "./flags.ts";
import { toJson } from "./output/json.ts";
import { runPerField } from "./per-field.ts";
import { withProgress } from "./progress.ts";
import { print } from "./system.ts";

async function runPlain(command: PlainCommand, operands: readonly string[], flags: Flags): Promise<number> {
  const wanted = command.operands;
  if (operands.length < wanted.length) throw new InputError(`${wanted[operands.length]} is missing; see --help`);
  if (operands.length > wanted.length) throw new InputError(`unexpected argument "${operands[wanted.length]}"`);
  const options = command.options(flags);
  const settings = readSettings(flags);
  const result = await withProgress((line) => command.compute(operands, options, startRun(settings, line?.show)));
  print(flags.has("json") ? toJson(result) : command.text(result, options));
  return command.negative?.(result) ? 1 : 0;
}

/** Runs a command line, and gives its exit status. */
export async function dispatch(args: readonly string[]): Promise<number> {
  const { name, rest } = splitCommand(args);
  if (rest.includes("--version")) {
    print((await import("./help.ts")).version);
    return 0;
  }
  if (rest.includes("--help") || rest.includes("-h") || rest[0] === "help") {
    const { commandHelp, generalHelp } = await import("./help.ts");
    print(await (name ? commandHelp(name) : generalHelp()));
    return 0;
  }
  const command = await loadCommand(name ?? "classgroup");
  const shared = command.kind === "plain" ? COMMON_FLAGS : { ...COMMON_FLAGS, ...FIELD_FLAGS };
  const { operands, flags } = parseArguments(rest, { ...shared, ...command.flags });
  if (command.kind === "plain") return runPlain(command, operands, flags);
  if (!name && /^[a-z-]{4,}$/i.test(operands[0] ?? "")) {
    throw new InputError(`"${operands[0]}" is neither a command nor a polynomial; --help lists the commands`);
  }
  return runPerField(name ?? "classgroup", command, operands, flags);
}
