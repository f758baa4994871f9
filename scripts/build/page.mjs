import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.mjs";
import { list, root, writeAtomically } from "./files.mjs";
import { browserThreads } from "./library.mjs";

const web = join(root, "packages/web");

/** Each font that the style sheet names goes into it, in the one format that all current browsers read. */
const woff2Only = {
  name: "woff2 only",
  setup: (build) =>
    build.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/,\s*url\([^)]*\.(woff|ttf)"?\)\s*format\([^)]*\)/g, ""),
      loader: "css",
    })),
};

/** Notes the folder of every dependency that goes into a bundle. */
const notingPackages = (folders) => ({
  name: "note packages",
  setup: (build) =>
    build.onLoad({ filter: /node_modules/ }, ({ path }) => {
      folders.add(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)[0]);
    }),
});

function licenceOf(folder) {
  const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = list(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!file) throw new Error(`${name} has no licence file`);
  return `==== ${name}\n\n${readFileSync(join(folder, file), "utf8")}\n`;
}

/** Writes the page. Workers and fonts are inside page.js and page.css, so nothing is requested after loading. */
export async function buildPage(folder) {
  // gmp-wasm serves only an oracle method that the page never asks for.
  const script = { format: "iife", minify: true, external: ["gmp-wasm"] };
  const [engine] = await bundle({ ...script, ...(await browserThreads()), entryPoints: [join(web, "src/worker.ts")] });
  const packages = new Set([root]);
  const files = await bundle({
    ...script,
    entryPoints: [join(web, "src/page.ts")],
    define: { ENGINE_SOURCE: JSON.stringify(engine.text) },
    plugins: [notingPackages(packages), woff2Only],
    loader: { ".woff2": "dataurl" },
    outdir: folder,
  });
  for (const { path, contents } of files) writeAtomically(path, contents);
  writeAtomically(join(folder, "index.html"), readFileSync(join(web, "index.html")));
  writeAtomically(join(folder, "licences.txt"), [...packages].sort().map(licenceOf).join("\n"));
}

/** Serves a folder on localhost. An isolated page may share memory, which balances its threads better. */
export async function servePage(folder, { port = 4173, isolated = true } = {}) {
  const { preview } = await import("vite");
  const isolation = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
  const server = await preview({
    configFile: false,
    root: web,
    logLevel: "error",
    build: { outDir: folder },
    preview: { port, headers: isolated ? isolation : {} },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
