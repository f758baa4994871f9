import { join } from "node:path";
import { build } from "esbuild";
import { list, manifest, root } from "./files.mjs";

export const threads = join(root, "packages/runtime/src/threads");

/** Puts a table of the files packages/P/src/jobs/N.ts in the place of the worker's import by name. */
function jobTable(packages) {
  const rows = packages.flatMap((name) =>
    list(join(root, "packages", name, "src/jobs"))
      .filter((file) => file.endsWith(".ts"))
      .map((file) => `"${name}/${file.slice(0, -3)}": () => import("../../../${name}/src/jobs/${file}"),`),
  );
  const contents = `const jobs = {${rows.join("\n")}};
    export const findJob = async (name) => (await jobs[name]()).job;`;
  return { name: "jobs", setup: (build) => build.onLoad({ filter: /find-job\.ts$/ }, () => ({ contents })) };
}

/** Bundles in memory. Dependencies stay outside, and so do the command line's jobs unless `forCommands` is set. */
export async function bundle({ forCommands = false, plugins = [], ...options }) {
  const packages = list(join(root, "packages")).filter((name) => forCommands || name !== "cli");
  const { outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    target: "es2022",
    logLevel: "silent",
    external: Object.keys(manifest.dependencies),
    plugins: [jobTable(packages), ...plugins],
    ...options,
  });
  return outputFiles;
}
