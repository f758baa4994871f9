// Builds the executable (DIR/cli.js) and the library (DIR/library).
// usage: node scripts/build.mjs [--out DIR] [--no-types] [--no-library]
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildExecutable } from "./build/executable.mjs";
import { list, root } from "./build/files.mjs";
import { buildKernels } from "./build/kernels.mjs";
import { buildLibrary } from "./build/library.mjs";
import { buildTypes } from "./build/types.mjs";

const { values } = parseArgs({
  options: { out: { type: "string" }, "no-types": { type: "boolean" }, "no-library": { type: "boolean" } },
});
const folder = resolve(values.out ?? join(root, "dist"));

// pnpm runs `prepare` even when a dependency is added, and would undo the addition over a source that is half written.
if (process.env.npm_lifecycle_event === "prepare" && process.env.npm_command === "add") process.exit();

await buildKernels();
for (const name of list(folder)) {
  if (/^program-[0-9a-f]{12}\./.test(name)) rmSync(join(folder, name));
}
await buildExecutable(folder);
if (!values["no-library"]) {
  for (const part of ["node", "browser", "types"])
    rmSync(join(folder, "library", part), { recursive: true, force: true });
  await buildLibrary(join(folder, "library"));
  if (!values["no-types"]) buildTypes(join(folder, "library/types"));
}
