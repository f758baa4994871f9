import { type Entry, faulty, type InputLine } from "./entry.ts";
import { findColumn } from "./names.ts";

/** Numbers become strings before `JSON.parse` can round a large coefficient, or refuse Python's NaN. */
const quoteNumbers = (json: string) =>
  json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|NaN|-?Infinity/g, (token) =>
    token[0] === '"' ? token : `"${token}"`,
  );

export const isJsonLine = (text: string): boolean => /^\s*(\{\s*["}]|\[\s*")/.test(text);

/** An object with a polynomial or a list of coefficients under a known key, or such a list alone. */
export function readJsonLine(line: InputLine, column: string | undefined): Entry {
  let value: unknown;
  try {
    value = JSON.parse(
      quoteNumbers(
        line.text
          .trim()
          .replace(/,$/, "")
          .replace(/,\s*\}$/, "}"),
      ),
    );
  } catch {
    return faulty(line, "is not valid JSON");
  }
  if (!Array.isArray(value)) {
    const fields = Object.entries(value as object);
    const keys = fields.map(([key]) => key);
    const position = findColumn(keys, column);
    if (position < 0) return faulty(line, `has no key "${column ?? "polynomial"}"; --column names another`);
    value = fields[position][1];
  }
  if (typeof value === "string") return { text: value.trim() };
  const isList =
    Array.isArray(value) && value.every((entry) => typeof entry === "string" && /^[\d/+.eE-]+$/.test(entry));
  return isList ? { text: `[${value}]` } : faulty(line, "holds neither a polynomial nor a list of coefficients");
}
