import { InputError } from "@buchmann/runtime";
import { COMMAND_NAMES } from "./command.ts";
import { COMMON_FLAGS, FIELD_FLAGS } from "./common-flags.ts";
import { Flags, type FlagTable } from "./flags.ts";

/** The command's name, which may follow common flags, and the other arguments. */
export function splitCommand(args: readonly string[]): { name: string | undefined; rest: string[] } {
  const known: FlagTable = { ...COMMON_FLAGS, ...FIELD_FLAGS };
  const isValue = (i: number) => args[i - 1]?.startsWith("--") && known[args[i - 1].slice(2)]?.value;
  const position = args.findIndex((arg, i) => COMMAND_NAMES.includes(arg) && !isValue(i));
  return { name: args[position], rest: args.filter((_, i) => i !== position) };
}

/**
 * Only what begins with two dashes is a flag, so "-x^2 + 5" and "--discriminant -23" need no escape. Node's `parseArgs`
 * would take those for clusters of short options.
 */
export function parseArguments(args: readonly string[], table: FlagTable): { operands: string[]; flags: Flags } {
  const operands: string[] = [];
  const values: Record<string, string> = {};
  for (let i = 0; i < args.length; i++) {
    // Package managers pass on a "--" of their own, with flags after it.
    if (args[i] === "--") continue;
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(args[i]) ?? [];
    if (name === undefined) operands.push(args[i]);
    else if (!Object.hasOwn(table, name)) throw new InputError(`unknown flag --${name}; --help lists the flags`);
    else if (table[name].value) {
      const value = attached ?? (args[i + 1]?.startsWith("--") ? undefined : args[++i]);
      if (!value) throw new InputError(`--${name} needs a value: --${name} ${table[name].value}`);
      values[name] = value;
    } else if (attached === undefined) values[name] = "";
    else throw new InputError(`--${name} takes no value`);
  }
  return { operands, flags: new Flags(values) };
}
