import { InputError } from "@buchmann/runtime";
import type { FieldCommand, Row, SeriesCommand } from "../command.ts";
import { oneLine } from "../failure.ts";
import type { Flags } from "../flags.ts";
import { toJson } from "./json.ts";

/** How rows are written. All text is without a final line end. */
export interface Format {
  readonly header?: string | undefined;
  row(row: Row<object>): string;
  failure(input: string, message: string): string;
  /** Absent where written rows cannot be recognised again. */
  readonly stored?: StoredFormat;
}

export interface StoredFormat {
  /** How the row of a polynomial begins, and how that of a failed input does. */
  rowStart(polynomial: string): string;
  failureStart(input: string): string;
  /** What a line is, if it has the shape of one of this command's rows. */
  classify(line: string): "row" | "failure" | undefined;
}

const LONGEST_ECHO = 2000;

/** A failed input as it is shown. */
export const echo = (input: string): string =>
  input.length > LONGEST_ECHO ? `${input.slice(0, LONGEST_ECHO)}...` : input;

function jsonFormat(columns: readonly string[]): Format {
  const classify = (line: string) => {
    try {
      const row = JSON.parse(line);
      if ("input" in row && "error" in row) return "failure";
      return columns.every((path) => path.split(".")[0] in row) ? "row" : undefined;
    } catch {
      return undefined;
    }
  };
  return {
    row: toJson,
    failure: (input, error) => toJson({ input: echo(input), error }),
    stored: {
      rowStart: (polynomial) => `{"polynomial":${toJson(polynomial)},`,
      failureStart: (input) => `{"input":${toJson(echo(input))},`,
      classify,
    },
  };
}

function textFormat(command: FieldCommand | SeriesCommand, options: unknown, isBatch: boolean): Format {
  const join = (text: string) => text.replace(/\n +/g, ", ").replace(/\n+/g, "; ").replace(/ {2,}/g, " ");
  return {
    header: command.kind === "series" ? command.heading?.(options) : undefined,
    row: (row) => (isBatch && command.kind === "field" ? join(command.text(row, options)) : command.text(row, options)),
    failure: (input, message) => `${oneLine(echo(input))}: error: ${message}`,
  };
}

export async function chooseFormat(
  command: FieldCommand | SeriesCommand,
  options: unknown,
  flags: Flags,
): Promise<Format> {
  const chosen = flags.choice("format", ["text", "json", "csv", "gp"]);
  if (flags.has("json") && (chosen ?? "json") !== "json") throw new InputError(`--json contradicts --format ${chosen}`);
  const output = flags.text("output")?.toLowerCase();
  const byName = output && (/\.(csv|gp)$/.exec(output)?.[1] ?? "json");
  const name = chosen ?? (flags.has("json") ? "json" : (byName ?? "text"));
  if (name === "text") return textFormat(command, options, flags.has("input"));
  const columns = ["polynomial", ...command.columns(options)];
  if (name === "json") return jsonFormat(columns);
  const { csvFormat, gpFormat } = await import("./tables.ts");
  return name === "csv" ? csvFormat(columns) : gpFormat(columns);
}
