// Compiles each packages/P/assembly/NAME/index.ts to packages/P/generated/NAME.ts, which exports the module in base64.
// usage: node scripts/kernels.mjs [NAME...]
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../packages", import.meta.url));
const list = (folder, options) => (existsSync(folder) ? readdirSync(folder, options) : []);
const changedAt = (file) => (existsSync(file) ? statSync(file).mtimeMs : 0);

async function compile(entry, target) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = "--outFile kernel.wasm -O3 --noAssert --runtime stub --enable simd --use abort=".split(" ");
  let binary;
  const { error, stderr } = await asc.main([relative(".", entry), ...flags], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, `export const wasm: string = "${Buffer.from(binary).toString("base64")}";\n`);
}

const wanted = process.argv.slice(2);
for (const name of list(packages)) {
  const assembly = join(packages, name, "assembly");
  const newest = Math.max(0, ...list(assembly, { recursive: true }).map((file) => changedAt(join(assembly, file))));
  for (const kernel of list(assembly)) {
    const [entry, target] = [join(assembly, kernel, "index.ts"), join(packages, name, "generated", `${kernel}.ts`)];
    const due = wanted.length > 0 ? wanted.includes(kernel) : changedAt(target) < newest;
    if (due && existsSync(entry)) await compile(entry, target);
  }
}
