import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { root, writeAtomically } from "./files.mjs";
import { entries } from "./library.mjs";

function emitDeclarations(folder) {
  const typescript = createRequire(import.meta.url).resolve("typescript/package.json");
  const compiler = join(dirname(typescript), JSON.parse(readFileSync(typescript, "utf8")).bin.tsc);
  const compilerOptions = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: join(root, "packages"),
    typeRoots: [join(root, "node_modules/@types")],
    outDir: folder,
  };
  const project = { extends: join(root, "tsconfig.json"), compilerOptions, include: [], files: Object.values(entries) };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(project));
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, "-p", folder], { encoding: "utf8" });
  if (status !== 0) throw new Error(`the library does not type-check:\n${stdout}${stderr}`);
}

/** Writes the declarations that the entry points reach, with relative paths for the workspace's package names. */
export function buildTypes(folder) {
  const emitted = mkdtempSync(join(tmpdir(), "buchmann-types-"));
  try {
    emitDeclarations(emitted);
    const reached = new Set(Object.keys(entries).map((name) => `${name}/src/public`));
    for (const module of reached) {
      const relocate = (_match, lead, relative, name) => {
        const target = name ? `${name}/src/index` : posix.join(posix.dirname(module), relative);
        reached.add(target);
        return `${lead}"./${posix.relative(posix.dirname(module), target)}.js"`;
      };
      const text = readFileSync(join(emitted, `${module}.d.ts`), "utf8");
      const imports = /(from |import\(|import )"(?:(\.[^"]*)\.ts|@buchmann\/(\w+))"/g;
      writeAtomically(join(folder, `${module}.d.ts`), text.replace(imports, relocate));
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
