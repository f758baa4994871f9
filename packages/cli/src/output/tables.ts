import { oneLine } from "../failure.ts";
import { csvLine, valueAt } from "./csv.ts";
import { echo, type Format } from "./format.ts";

/** A failed row has its input in the first column and its message in the last. */
export function csvFormat(columns: readonly string[]): Format {
  const start = (text: string) => `${csvLine([echo(text)])},`;
  return {
    header: csvLine([...columns, "error"]),
    row: (row) => csvLine([...columns.map((path) => valueAt(row, path)), ""]),
    failure: (input, message) => csvLine([echo(input), ...columns.slice(1).fill(""), message]),
    stored: {
      rowStart: (polynomial) => `${csvLine([polynomial])},`,
      failureStart: start,
      classify: (line) => (line.endsWith(",") ? "row" : "failure"),
    },
  };
}

const gpString = (text: string) => `"${oneLine(text).replace(/["\\]/g, "\\$&")}"`;

/** Only numbers and polynomials in the row's variable stand bare: gp never runs anything else of ours. */
function gpValue(value: unknown, variable: string): string {
  if (value === undefined || value === null) return "[]";
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value === "object") {
    const parts = Object.values(value).map((part) => gpValue(part, variable));
    return `[${parts.join(", ")}]`;
  }
  const text = String(value);
  const isMathematics = /^[\d +\-*/^]+$/.test(text.replaceAll(variable, "1")) || /^-?[\d.]+(e[+-]?\d+)?$/.test(text);
  return isMathematics ? text : gpString(text);
}

/** One vector a line, for `readvec`. A failed row is a vector of two strings. */
export function gpFormat(columns: readonly string[]): Format {
  const failureStart = (input: string) => `[${gpString(echo(input))}, `;
  return {
    header: `\\\\ [${columns.join(", ")}]`,
    row(row) {
      const variable = /[a-z]\w*/i.exec(row.polynomial)?.[0] ?? "x";
      const values = columns.map((path) => valueAt(row, path));
      return gpValue(values, variable);
    },
    failure: (input, message) => `${failureStart(input)}${gpString(message)}]`,
    stored: {
      rowStart: (polynomial) => `[${polynomial}, `,
      failureStart,
      classify: (line) => (line.startsWith('["') ? "failure" : "row"),
    },
  };
}
