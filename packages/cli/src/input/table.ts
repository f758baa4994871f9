import { parsePolynomial } from "@buchmann/field";
import { InputError } from "@buchmann/runtime";
import { parse } from "csv-parse/sync";
import { type Entry, faulty, type InputLine } from "./entry.ts";
import { findColumn } from "./names.ts";

const SEPARATORS = ["\t", ";", ",", "|"];

export interface Table {
  readonly separator: string;
  readonly column: number;
  /** The line of the header, or 0; what stands above it is a title. */
  readonly headerLine: number;
  readonly header: readonly string[] | undefined;
  readonly width: number;
}

/** A record's cells, or undefined if a quote is left open. A list in brackets is one cell, quoted or not. */
function splitCells(text: string, delimiter: string): string[] | undefined {
  let parts = text.split(delimiter);
  if (text.includes('"')) {
    const tight = text.replace(new RegExp(`(^|[${delimiter}]) +"`, "g"), '$1"');
    try {
      parts = parse(tight, { delimiter, relax_quotes: true, record_delimiter: "\0" })[0];
    } catch {
      return undefined;
    }
  }
  const cells: string[] = [];
  let inList = false;
  for (const part of parts) {
    if (inList) cells[cells.length - 1] += delimiter + part;
    else cells.push(part);
    inList = (inList || /^\s*[[{]/.test(part)) && !/[\]}]/.test(part);
  }
  // An apostrophe is how a spreadsheet is told that "-x^2 + 5" is no formula.
  return (inList ? parts : cells).map((cell) => cell.trim().replace(/^'(.*?)'?$/s, "$1"));
}

export const hasOpenQuote = (text: string, separators = SEPARATORS): boolean =>
  text.split('"').length % 2 === 0 && separators.some((separator) => !splitCells(text, separator));

/** 2 for a polynomial of degree 2 or more, 1 for a list of coefficients, 0 for anything else. */
function likeness(cell: string): number {
  try {
    return parsePolynomial(cell).coefficients.length < 3 ? 0 : /^[[{][^a-z]*$/i.test(cell) ? 1 : 2;
  } catch {
    return 0;
  }
}

/** The ways to split a line, the one with most cells first. */
function splittings({ text }: InputLine): { separator: string; cells: string[] }[] {
  const all = SEPARATORS.map((separator) => ({ separator, cells: splitCells(text, separator) ?? [] }));
  return all.sort((a, b) => b.cells.length - a.cells.length);
}

export const holdsPolynomial = (line: InputLine): boolean => splittings(line).some(({ cells }) => cells.some(likeness));

/** The table whose header is the last of these lines to name a column of polynomials. */
export function tableByHeader(lines: readonly InputLine[], chosen: string | undefined): Table | undefined {
  for (const line of lines.toReversed()) {
    for (const { separator, cells } of splittings(line)) {
      const column = findColumn(cells, chosen);
      if (column < 0) continue;
      const width = cells.length;
      return { separator: width > 1 ? separator : "\t", column, width, header: cells, headerLine: line.number };
    }
  }
  return undefined;
}

/** The table that has `first` for its first row with a polynomial, where no header tells the column. */
export function tableByContent(above: readonly InputLine[], first: InputLine, chosen: number | undefined): Table {
  const found = splittings(first).find(({ cells }) => cells.some(likeness)) ?? splittings(first)[0];
  const { separator, cells } = found;
  const scores = cells.map(likeness);
  const column = chosen === undefined ? scores.indexOf(Math.max(...scores)) : chosen - 1;
  const isHeader = (line: InputLine) => {
    const names = splitCells(line.text, separator);
    return names && names.length > 1 && names.length === cells.length && /^[^\d^]+\d?$/.test(names[column] ?? "");
  };
  const headerLine = above.findLast(isHeader);
  const ambiguous = (why: string) => new InputError(`line ${first.number} ${why}: choose a column with --column`);
  if (chosen === undefined) {
    if (scores.lastIndexOf(scores[column]) !== column) throw ambiguous("has more than one polynomial");
    // "x^2 + 1,000" is no table.
    if (!headerLine && /^[^,]*\d,\d/.test(first.text) && separator === "," && column === 0 && !scores.includes(1)) {
      throw ambiguous("has a comma that may belong to a number or may end a column");
    }
  }
  const header = headerLine && splitCells(headerLine.text, separator);
  return { separator, column, width: cells.length, header, headerLine: headerLine?.number ?? 0 };
}

/** Undefined for a row that is empty or repeats the header. */
export function readRow(line: InputLine, { separator, column, width, header }: Table): Entry | undefined {
  const cells = splitCells(line.text, separator);
  if (!cells) return faulty(line, "has a quote that is never closed");
  if (cells.every((cell) => !cell) || (header && cells[column] === header[column])) return undefined;
  if (cells.slice(width).some(Boolean)) return faulty(line, `has ${cells.length} cells, but the table has ${width}`);
  return cells[column] ? { text: cells[column] } : faulty(line, `has nothing in column ${column + 1}`);
}
