import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

export const list = (folder, options) => (existsSync(folder) ? readdirSync(folder, options).sort() : []);
export const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** When a folder, or anything in it, last changed. */
export const lastChangeIn = (folder) =>
  Math.max(changedAt(folder), ...list(folder, { recursive: true }).map((file) => changedAt(join(folder, file))));

/** Replaces a file in one step, so that a program that is starting never reads half of it. */
export function writeAtomically(file, contents, options) {
  mkdirSync(dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.draft`;
  writeFileSync(draft, contents, options);
  renameSync(draft, file);
}
