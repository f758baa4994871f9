import { formatPolynomial, parsePolynomial } from "@buchmann/field";
import { InputError } from "@buchmann/runtime";
import type { Entry } from "../input/entry.ts";
import { fileChunks } from "../input/source.ts";
import { fs, onFile, write } from "../system.ts";
import type { Task } from "../task.ts";
import type { StoredFormat } from "./format.ts";

export interface OutputFile {
  /** What an earlier run left. */
  readonly rows: number;
  readonly failures: number;
  append(text: string): void;
}

/** Each line with its length in bytes, line end included. Only the last can be torn. */
function* storedLines(path: string): Generator<{ text: string; bytes: number; torn: boolean }> {
  let pieces: Buffer[] = [];
  const take = (torn: boolean) => {
    const line = Buffer.concat(pieces);
    pieces = [];
    // A write can be cut inside a character, and a crash of the machine can leave zeros.
    const text = torn ? line.toString().replace(/\ufffd?\0*$/, "") : line.toString();
    return { text, bytes: line.length + 1, torn };
  };
  for (let chunk of fileChunks(path)) {
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10)) {
      pieces.push(chunk.subarray(0, end));
      yield take(false);
      chunk = chunk.subarray(end + 1);
    }
    if (chunk.length) pieces.push(chunk);
  }
  if (pieces.length) yield take(true);
}

function rowStart(format: StoredFormat, { text }: Entry): string | undefined {
  try {
    return format.rowStart(formatPolynomial(parsePolynomial(text)));
  } catch {
    return undefined;
  }
}

/** Matches the file's rows with the first entries, one for one, and consumes those entries. */
async function matchRows(path: string, task: Task, entries: AsyncGenerator<Entry>, unread: Entry[]) {
  const { header, stored } = task.format;
  const refuse = (why: string) => new InputError(`cannot resume ${path}: ${why}; the file is unchanged`);
  if (!stored) throw refuse("it exists, and the text format cannot be resumed");
  if (task.command.kind === "series") throw refuse(`it exists, and ${task.name} cannot be resumed`);
  let [number, kept, rows, failures] = [0, 0, 0, 0];
  for (const { text, bytes, torn } of storedLines(path)) {
    const startsAs = (start?: string) => start && (text.startsWith(start) || (torn && text && start.startsWith(text)));
    if (++number === 1 && header) {
      if (torn ? !(text && header.startsWith(text)) : text !== header) throw refuse("its header is not this run's");
      if (torn) break;
    } else {
      const { done, value: entry } = await entries.next();
      if (done) throw refuse(`its line ${number} is past the end of the input`);
      const kind = torn ? undefined : stored.classify(text);
      const isRow = (torn || kind === "row") && startsAs(rowStart(stored, entry));
      const isFailure = (torn || kind === "failure") && startsAs(stored.failureStart(entry.text));
      // Whole JSON of another shape is somebody's last line, and no torn row of ours.
      const isForeign = torn && isJson(text) && !stored.classify(text);
      if (isForeign || !(isRow || isFailure || (rows && !text && torn))) {
        throw refuse(`its line ${number} is not this run's result for "${entry.text.slice(0, 60)}"`);
      }
      if (torn) {
        unread.push(entry);
        break;
      }
      rows++;
      if (isFailure || (!header && task.command.negative?.(JSON.parse(text)))) failures++;
    }
    kept += bytes;
  }
  return { kept: rows ? kept : 0, rows, failures };
}

function isJson(text: string): boolean {
  try {
    return Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

function statusOf(path: string | undefined) {
  return path === "-" ? fs.fstatSync(0) : path ? fs.statSync(path, { throwIfNoEntry: false }) : undefined;
}

/**
 * Opens --output after the rows that it holds. Rows are in input order, so their number says where to go on, equal
 * inputs or not. Nothing is changed until all of the file is known to be this run's. The entry of a torn last row is
 * put in `unread`.
 */
export async function resume(
  path: string,
  task: Task,
  entries: AsyncGenerator<Entry>,
  unread: Entry[],
): Promise<OutputFile> {
  const action = `write ${path}`;
  if (path === "-") throw new InputError("--output needs a file; leave it out to write to stdout");
  const [before, input] = onFile(action, () => [statusOf(path), statusOf(task.flags.text("input"))]);
  if (before?.isFile() && before.ino === input?.ino && before.dev === input.dev) {
    throw new InputError(`--output ${path} is the input file`);
  }
  const isResumed = before?.isFile() && before.size > 0;
  const { kept, rows, failures } = isResumed
    ? await matchRows(path, task, entries, unread)
    : { kept: 0, rows: 0, failures: 0 };

  // Opened now, so that a bad path is known before hours of work.
  const descriptor = onFile(action, () => fs.openSync(path, "a"));
  let size = before?.size ?? 0;
  const ensureOurs = () => {
    const now = fs.fstatSync(descriptor);
    if (now.isFile() && now.size !== size) throw new InputError(`another program is writing to ${path}`);
  };
  if (isResumed && kept < size) {
    ensureOurs();
    onFile(action, () => fs.truncateSync(path, kept));
    size = kept;
  }
  const append = (text: string) => {
    ensureOurs();
    onFile(action, () => write(descriptor, `${text}\n`));
    size += Buffer.byteLength(text) + 1;
  };
  return { rows, failures, append };
}
