import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { changedAt, lastChangeIn, list, manifest, root } from "./files.mjs";

/** Installs the dependencies if any is missing, with the pinned pnpm, which npm fetches. Leaves stdout alone. */
export function ensureInstalled() {
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  if (names.every((name) => existsSync(join(root, "node_modules", name)))) return;
  const command = `npm exec --yes -- ${manifest.packageManager} install --frozen-lockfile --ignore-scripts`;
  const env = { ...process.env, CI: "true" };
  if (spawnSync(command, { cwd: root, env, shell: true, stdio: ["ignore", 2, 2] }).status !== 0) {
    throw new Error(`the dependencies could not be installed: "${command}" failed`);
  }
}

/** The path of the executable in a folder, after building it if its sources are newer. */
export async function ensureExecutable(folder = join(root, "dist")) {
  const sources = list(join(root, "packages"))
    .filter((name) => name !== "web")
    .flatMap((name) => [`packages/${name}/src`, `packages/${name}/assembly`]);
  const newest = Math.max(...[...sources, "scripts"].map((path) => lastChangeIn(join(root, path))));
  const executable = join(folder, "cli.js");
  if (changedAt(executable) < Math.max(newest, changedAt(join(root, "package.json")))) {
    ensureInstalled();
    await (await import("./kernels.mjs")).buildKernels();
    await (await import("./executable.mjs")).buildExecutable(folder);
  }
  return executable;
}
