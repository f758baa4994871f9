import { TEXT_LIMITS } from "@buchmann/field";
import { InputError } from "@buchmann/runtime";
import type { InputLine } from "./entry.ts";

/** A longer line is cut to one character more, and fails as a row. */
export const LONGEST_LINE = 4 * TEXT_LIMITS.characters;

const BYTES_TO_DETECT = 4;

/** Other kinds of file, by their first bytes in hexadecimal. */
const UNREADABLE: readonly (readonly [start: string, cause: string])[] = [
  ["fffe0000", "is in UTF-32: save it as UTF-8"],
  ["0000", "is in UTF-32, or not text: save it as UTF-8"],
  ["504b0304", "is a workbook or a zip archive: save it as CSV"],
  ["d0cf11e0", "is a workbook: save it as CSV"],
  ["1f8b", "is compressed: pipe it through zcat, with --input -"],
];

function decoderFor(head: Buffer): TextDecoder {
  const start = head.toString("hex", 0, BYTES_TO_DETECT);
  const unreadable = UNREADABLE.find(([bytes]) => start.startsWith(bytes));
  if (unreadable) throw new InputError(`the input ${unreadable[1]}`);
  // Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII characters.
  if (start.startsWith("fffe") || head[1] === 0 || head[3] === 0) {
    if (head[0] !== 0 && !start.startsWith("feff")) return new TextDecoder("utf-16le");
  }
  return new TextDecoder(start.startsWith("feff") || head[0] === 0 || head[2] === 0 ? "utf-16be" : "utf-8");
}

async function* decode(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length < BYTES_TO_DETECT) continue;
      decoder = decoderFor(head);
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : decoderFor(head).decode(head);
}

/** The lines that are not blank, trimmed of byte-order marks, each as soon as its end is read. */
export async function* readLines(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): AsyncGenerator<InputLine> {
  let [partial, number, afterReturn] = ["", 1, false];
  // Marks stand inside files that were joined, and DOS ends a file with Ctrl-Z.
  const line = () => ({ text: partial.replace(/^\ufeff/, "").replaceAll("\x1a", ""), number: number++ });
  for await (const text of decode(chunks)) {
    if (!text) continue;
    const pieces: string[] = (afterReturn ? text.replace(/^\n/, "") : text).split(/\r\n|[\r\n\x85\u2028\u2029]/);
    afterReturn = text.endsWith("\r");
    for (const [i, piece] of pieces.entries()) {
      partial += piece.slice(0, LONGEST_LINE + 1 - partial.length);
      if (i === pieces.length - 1) break;
      const complete = line();
      if (complete.text.trim()) yield complete;
      partial = "";
    }
  }
  const last = line();
  if (last.text.trim()) yield last;
}
