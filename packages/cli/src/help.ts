import manifest from "../../../package.json" with { type: "json" };
import { COMMAND_NAMES, loadCommand } from "./command.ts";
import { COMMON_FLAGS, FIELD_FLAGS } from "./common-flags.ts";
import type { FlagTable } from "./flags.ts";
import { labelled } from "./output/text.ts";

export const version: string = manifest.version;

const section = (title: string, body: string) => `${title}:\n${body.replace(/^/gm, "  ")}`;

const flagSection = (title: string, table: FlagTable) =>
  section(title, labelled(Object.entries(table).map(([name, flag]) => [`--${name} ${flag.value ?? ""}`, flag.help])));

export async function commandHelp(name: string): Promise<string> {
  const { kind, summary, usage, examples, flags } = await loadCommand(name);
  return [
    summary,
    section("Usage", `buchmann ${name} ${usage}`),
    section("Examples", examples.join("\n")),
    ...(Object.keys(flags).length ? [flagSection("Flags", flags)] : []),
    ...(kind === "plain" ? [] : [flagSection("Fields and batches", FIELD_FLAGS)]),
    flagSection("Common flags", COMMON_FLAGS),
  ].join("\n\n");
}

export async function generalHelp(): Promise<string> {
  const commands = await Promise.all(COMMAND_NAMES.map(loadCommand));
  return [
    `buchmann ${version}: class groups and units of number fields, proved under GRH`,
    section(
      "Usage",
      "buchmann [COMMAND] POLYNOMIAL [FLAGS]     the default command is classgroup\nbuchmann COMMAND --help",
    ),
    section("Commands", labelled(commands.map(({ summary }, i) => [COMMAND_NAMES[i], summary]))),
    section("Examples", commands.map(({ examples }) => examples[0]).join("\n")),
    section("Polynomials", '"x^3 - 11"   "2t**3 + 1"   "[-11, 0, 0, 1]"   "Q(sqrt(-23))"   "Q(zeta_23)"'),
    flagSection("Fields and batches", FIELD_FLAGS),
    flagSection("Common flags", COMMON_FLAGS),
    section("Exit status", "0 success, 1 a negative verdict or a failed row, 2 bad input, 3 a limit or --timeout"),
  ].join("\n\n");
}
