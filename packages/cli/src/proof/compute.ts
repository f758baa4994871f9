import { resolve } from "node:path";
import { LIMITS } from "@buchmann/certificate";
import { InputError } from "@buchmann/runtime";
import { type ClassGroup, type ClassGroupOptions, certificate, classGroup, type NumberField } from "buchmann";
import type { Run } from "../command.ts";
import { fs } from "../system.ts";
import { checkWritable, readBounded, removeLeftovers, writeAtomically } from "./files.ts";
import type { ProofFiles } from "./flags.ts";

const realPath = (path: string): string => (fs.existsSync(path) ? fs.realpathSync(path) : resolve(path));

async function withCheckpoint(field: NumberField, options: ClassGroupOptions, path: string): Promise<ClassGroup> {
  const status = fs.statSync(path, { throwIfNoEntry: false });
  if (status?.isFile() === false) throw new InputError(`the checkpoint ${path} is not a regular file`);
  removeLeftovers(path);
  // An empty file, as mktemp makes it, holds nothing that could be lost.
  const resume = status?.size ? readBounded(path, LIMITS.characters) : undefined;
  try {
    return await classGroup(field, { ...options, checkpoint: { resume, save: (text) => writeAtomically(path, text) } });
  } catch (error) {
    if (!(error instanceof InputError && error.cause === "checkpoint")) throw error;
    throw new InputError(`cannot resume from ${path}, which is left as it is: ${error.message}`);
  }
}

/** `classGroup`, with the files of --checkpoint and --certificate. A file that cannot be written is refused first. */
export async function classGroupWithFiles(
  field: NumberField,
  options: ClassGroupOptions,
  files: ProofFiles,
  run: Run,
): Promise<ClassGroup> {
  const paths = [files.certificate, files.checkpoint].filter((path) => path !== undefined);
  for (const path of paths) checkWritable(path);
  if (paths.length === 2 && realPath(paths[0]) === realPath(paths[1])) {
    throw new InputError("--certificate and --checkpoint name one file");
  }
  const group = await (files.checkpoint
    ? withCheckpoint(field, options, files.checkpoint)
    : classGroup(field, options));
  if (files.certificate) {
    run.onProgress?.({ phase: "certificate" });
    writeAtomically(files.certificate, `${JSON.stringify(await certificate(group, run.options()))}\n`);
  }
  return group;
}
