import { basename, dirname, join } from "node:path";
import { InputError } from "@buchmann/runtime";
import { errorCode, fs, onFile, write } from "../system.ts";

const STDIN = 0;
const CHUNK_BYTES = 1 << 20;

/** The text of a file, or of stdin for "-". Reading stops once it is longer than `most` bytes. */
export function readBounded(path: string, most: number): string {
  return onFile(`read ${path}`, () => {
    const descriptor = path === "-" ? STDIN : fs.openSync(path, "r");
    try {
      const chunks: Buffer[] = [];
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      for (let total = 0; total <= most; ) {
        try {
          const count = fs.readSync(descriptor, buffer);
          if (count === 0) break;
          chunks.push(Buffer.from(buffer.subarray(0, count)));
          total += count;
        } catch (error) {
          if (errorCode(error) !== "EAGAIN") throw error;
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        }
      }
      return Buffer.concat(chunks).toString();
    } finally {
      if (descriptor !== STDIN) fs.closeSync(descriptor);
    }
  });
}

/** Refuses, before any work is done, a path that `writeAtomically` could not write. */
export function checkWritable(path: string): void {
  onFile(`write ${path}`, () => {
    const status = fs.statSync(path, { throwIfNoEntry: false });
    if (status?.isDirectory()) throw new InputError(`cannot write ${path}: it is a directory`);
    if (status) fs.accessSync(path, fs.constants.W_OK);
    if (status && !status.isFile()) return;
    const { temporary } = namesFor(path);
    fs.closeSync(fs.openSync(temporary, "wx"));
    fs.rmSync(temporary);
  });
}

/** A link is followed, so that it stays a link. The temporary file is beside the target, on the same file system. */
function namesFor(path: string): { target: string; temporary: string } {
  const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
  const temporary = `${target}.buchmann-${process.pid}.tmp`;
  fs.rmSync(temporary, { force: true });
  return { target, temporary };
}

/** Whenever the process dies, the file holds either all of its old text or all of the new. */
export function writeAtomically(path: string, text: string): void {
  onFile(`write ${path}`, () => {
    // A pipe or a device must not be replaced.
    if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false) return fs.writeFileSync(path, text);
    const { target, temporary } = namesFor(path);
    try {
      const descriptor = fs.openSync(temporary, "wx");
      try {
        write(descriptor, text);
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  });
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

/** Removes the temporary files of writers that were killed. */
export function removeLeftovers(path: string): void {
  onFile(`write ${path}`, () => {
    const { target } = namesFor(path);
    for (const name of fs.readdirSync(dirname(target))) {
      const [, stem, pid] = /^(.*)\.buchmann-([1-9]\d{0,8})\.tmp$/s.exec(name) ?? [];
      if (stem === basename(target) && !isRunning(Number(pid))) fs.rmSync(join(dirname(target), name), { force: true });
    }
  });
}
