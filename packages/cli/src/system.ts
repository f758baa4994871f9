import fs from "node:fs";
import { InputError } from "@buchmann/runtime";

export { fs };

export const STDOUT = 1;
export const STDERR = 2;

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Runs a file operation, and turns the system's refusal into a one-line `InputError`. `action` is as "read x.txt". */
export function onFile<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error) || errorCode(error) === "EPIPE") throw error;
    throw new InputError(`cannot ${action}: ${/^\w+: ([^,]*)/.exec(error.message)?.[1] ?? error.message}`);
  }
}

export const isTerminal = (descriptor: typeof STDOUT | typeof STDERR): boolean =>
  fs.fstatSync(descriptor).isCharacterDevice() && (descriptor === STDOUT ? process.stdout : process.stderr).isTTY;

/** Writes all of the text before it returns, so that a slow reader holds the batch back and nothing piles up. */
export function write(descriptor: number, text: string): void {
  if (process.platform === "win32" && (descriptor === STDOUT || descriptor === STDERR) && isTerminal(descriptor)) {
    // The console takes UTF-16, which only the stream provides.
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function print(text: string): void {
  onFile("write the output", () => write(STDOUT, `${text}\n`));
}
