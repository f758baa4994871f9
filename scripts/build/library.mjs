import { join } from "node:path";
import { bundle, threads } from "./bundle.mjs";
import { manifest, root, writeAtomically } from "./files.mjs";

/** The released entry points, each named after its package. */
export const entries = Object.fromEntries(
  ["buchmann", "residue", "factorbase", "field"].map((name) => [name, join(root, "packages", name, "src/public.ts")]),
);

const browserAdapter = {
  name: "browser adapter",
  setup: (build) =>
    build.onResolve({ filter: /\/node\/spawn\.ts$/ }, () => ({ path: join(threads, "browser/spawn.ts") })),
};
const withWorker = (source) => ({ plugins: [browserAdapter], define: { WORKER_SOURCE: JSON.stringify(source) } });

/** The esbuild options that give a bundle the browser's workers. Their code goes in as text, comlink included. */
export async function browserThreads() {
  const [worker] = await bundle({
    ...withWorker(""),
    entryPoints: [join(threads, "browser/serve.ts")],
    external: Object.keys(manifest.dependencies).filter((name) => name !== "comlink"),
    format: "iife",
    minify: true,
  });
  return withWorker(worker.text);
}

/** Writes the library as modules that share chunks, once for Node and once for browsers. */
export async function buildLibrary(folder) {
  const modules = { format: "esm", splitting: true };
  const forNode = await bundle({
    ...modules,
    platform: "node",
    entryPoints: { ...entries, worker: join(threads, "node/serve.ts") },
    outdir: join(folder, "node"),
  });
  const forBrowsers = await bundle({
    ...modules,
    ...(await browserThreads()),
    entryPoints: entries,
    outdir: join(folder, "browser"),
  });
  for (const { path, contents } of [...forNode, ...forBrowsers]) writeAtomically(path, contents);
  writeAtomically(join(folder, "package.json"), '{ "type": "module" }\n');
}
