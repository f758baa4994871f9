import { oneLine } from "../failure.ts";

/** The value at a path such as "regulator.lower". */
export function valueAt(row: object, path: string): unknown {
  return path.split(".").reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], row);
}

function plainText(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? `[${Object.values(value).map(plainText).join(", ")}]` : oneLine(String(value));
}

/**
 * A spreadsheet keeps 15 digits of a number and runs text that begins with = + - or @. So a longer integer gets a tab
 * before it, which programs that read numbers skip, and such text gets an apostrophe.
 */
function csvCell(value: unknown): string {
  let text = plainText(value);
  if (/^-?\d{16,}$/.test(text)) text = `\t${text}`;
  else if (/^\s*[=+\-@]/.test(text) && !/^-\d+(\.\d+)?(e[+-]?\d+)?$/.test(text)) text = `'${text}`;
  return /[",;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One record, always on one line, without its line end. Lists are written as in gp. */
export const csvLine = (cells: readonly unknown[]): string => cells.map(csvCell).join(",");

/** A whole file, with a header. Columns are keys of the rows, or paths as in "milliseconds.relations". */
export function csvTable(columns: readonly string[], rows: readonly object[]): string {
  const records = [columns, ...rows.map((row) => columns.map((path) => valueAt(row, path)))];
  return records.map((record) => `${csvLine(record)}\n`).join("");
}
