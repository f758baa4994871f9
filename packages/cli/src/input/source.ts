import { fs, onFile } from "../system.ts";

const CHUNK_BYTES = 16_384;

/** A file's bytes, by its path or descriptor. */
export function* fileChunks(file: string | number): Generator<Buffer> {
  const action = `read ${file || "stdin"}`;
  const descriptor = typeof file === "number" ? file : onFile(action, () => fs.openSync(file, "r"));
  try {
    for (;;) {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = onFile(action, () => fs.readSync(descriptor, buffer));
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    if (descriptor !== file) fs.closeSync(descriptor);
  }
}

/** The bytes of --input. Pipes and terminals are read without blocking, so that results flow while they are silent. */
export async function openInput(path: string): Promise<Iterable<Uint8Array> | AsyncIterable<Uint8Array>> {
  if (path === "-" || path === "/dev/stdin") return fs.fstatSync(0).isFile() ? fileChunks(0) : process.stdin;
  if (!onFile(`read ${path}`, () => fs.statSync(path)).isFIFO()) return fileChunks(path);
  const { Socket } = await import("node:net");
  return new Socket({ fd: onFile(`read ${path}`, () => fs.openSync(path, "r")), writable: false });
}
