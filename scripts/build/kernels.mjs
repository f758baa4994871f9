import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { changedAt, lastChangeIn, list, root, writeAtomically } from "./files.mjs";

async function compile(entry, target) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = "--outFile kernel.wasm -O3 --noAssert --runtime stub --enable simd --use abort=".split(" ");
  let binary;
  const { error, stderr } = await asc.main([relative(root, entry), "--baseDir", root, ...flags], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  writeAtomically(target, `export const wasm: string = "${Buffer.from(binary).toString("base64")}";\n`);
}

/**
 * Compiles each packages/P/assembly/NAME/index.ts to packages/P/generated/NAME.ts, which exports the module in base64:
 * the kernels named, or else those older than any kernel's source.
 */
export async function buildKernels(names = []) {
  const folders = list(join(root, "packages")).map((name) => join(root, "packages", name, "assembly"));
  // A kernel may import the sources of another package's.
  const newest = Math.max(...folders.map((folder) => lastChangeIn(folder)));
  for (const assembly of folders) {
    for (const kernel of list(assembly)) {
      const [entry, target] = [join(assembly, kernel, "index.ts"), join(assembly, "../generated", `${kernel}.ts`)];
      const due = names.length > 0 ? names.includes(kernel) : changedAt(target) < newest;
      if (due && existsSync(entry)) await compile(entry, target);
    }
  }
}
