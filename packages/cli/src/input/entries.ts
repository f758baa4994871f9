import { parsePolynomial } from "@buchmann/field";
import { InputError } from "@buchmann/runtime";
import { type Entry, faulty, type InputLine } from "./entry.ts";
import { isJsonLine, readJsonLine } from "./json-line.ts";
import { LONGEST_LINE } from "./lines.ts";

/** The most lines that a title and a header may take, and that a quoted cell may. */
const MOST_HELD = 50;

const isComment = (text: string) => /^\s*"?(#|\\\\|\/\/|```)/.test(text);

/** A line of a plain list, without a comment or the quotes and comma of a list in a program. */
const bare = (text: string) =>
  text
    .split(/#|\\\\|\/\//, 1)[0]
    .trim()
    .replace(/,$/, "")
    .replace(/^(["'])(.*)\1$/, "$2");

/** Whether a line can only be a row of a plain list, good or bad, and is no title, header or row of a table. */
function isPlainRow(text: string): boolean {
  const line = bare(text).replace(/;$/, "");
  if (line.includes("\t")) return false;
  if (/[\^+]/.test(line) && !/[,;|"]|[a-z]{3}/i.test(line)) return true;
  try {
    return parsePolynomial(line).coefficients.length > 1 && !/^\w+$/.test(line);
  } catch {
    return false;
  }
}

type Reader = (line: InputLine) => Entry | undefined;

interface Layout {
  readonly read: Reader;
  /** Lines up to this one are title and header. */
  readonly skip: number;
  /** Whether a record goes on in the next line. */
  readonly continues?: (text: string) => boolean;
}

const plainLayout = (column: string | undefined): Layout => ({
  read: (line) => (isJsonLine(line.text) ? readJsonLine(line, column) : { text: bare(line.text) }),
  skip: 0,
});

/** The layout of a file that begins with these lines; undefined if more of them are needed to tell. */
async function detect(lines: readonly InputLine[], column: string | undefined, isLast: boolean) {
  const latest = lines[lines.length - 1];
  if (/^\s*([[{]\s*$|\[\s*\{)/.test(latest.text)) {
    throw new InputError(`line ${latest.number} starts a JSON document: give one object a line, as jq -c '.[]' does`);
  }
  if (isJsonLine(latest.text) || latest.text.length > LONGEST_LINE) return plainLayout(column);
  const isPlain = isPlainRow(latest.text);
  if (isPlain && lines.length === 1 && column === undefined) return plainLayout(column);

  const { hasOpenQuote, holdsPolynomial, readRow, tableByContent, tableByHeader } = await import("./table.ts");
  const isData = isPlain || holdsPolynomial(latest);
  if (!isData && !isLast) return undefined;
  const above = isData ? lines.slice(0, -1) : lines;
  const position = /^[1-9]\d*$/.test(column ?? "") ? Number(column) : undefined;
  let table = position ? undefined : tableByHeader(above, column);
  if (!table && column !== undefined && !position) {
    throw new InputError(`no header with a column "${column}" stands above line ${latest.number}`);
  }
  if (!table && (position || (isData && !isPlain))) table = tableByContent(above, latest, position);
  if (!table) return plainLayout(column);
  const { separator, width, headerLine } = table;
  const read: Reader = (line) => readRow(width > 1 ? line : { ...line, text: bare(line.text) }, table);
  return { read, skip: headerLine, continues: (text: string) => hasOpenQuote(text, [separator]) };
}

function check(line: InputLine, read: Reader): Entry | undefined {
  if (line.text.length > LONGEST_LINE) return faulty(line, `is past the limit of ${LONGEST_LINE} characters`);
  const entry = read(line);
  if (!entry?.text.includes("\ufffd")) return entry;
  return faulty({ ...line, text: entry.text }, "is neither UTF-8 nor UTF-16: save the file as UTF-8");
}

/** Takes the complete records off the front of `held`. */
function* drain(held: InputLine[], { read, skip, continues }: Layout, isLast: boolean): Generator<Entry> {
  while (held.length) {
    let [{ text, number }, count] = [held[0], 1];
    while (number > skip && continues?.(text) && count < held.length) text += ` ${held[count++].text}`;
    if (number > skip && continues?.(text)) {
      if (!isLast && count < MOST_HELD) return;
      // The quote never closes: its line fails alone, and the others are read.
      [text, count] = [held[0].text, 1];
    }
    held.splice(0, count);
    const entry = number > skip ? check({ text, number }, read) : undefined;
    if (entry) yield entry;
  }
}

/** The rows of a plain list, of JSON Lines or of a table. The first line that holds a polynomial tells which. */
export async function* readEntries(lines: AsyncIterable<InputLine>, column?: string): AsyncGenerator<Entry> {
  const held: InputLine[] = [];
  let layout: Layout | undefined;
  for await (const line of lines) {
    // Inside a quoted cell, or as the name of a first column, "#" starts no comment.
    if (isComment(line.text) && !(layout ? held.length : /^"?#"?[,;\t|]/.test(line.text))) continue;
    held.push(line);
    layout ??= await detect(held, column, held.length >= MOST_HELD);
    if (layout) yield* drain(held, layout, false);
  }
  if (held.length) yield* drain(held, layout ?? (await detect(held, column, true)) ?? plainLayout(column), true);
}
