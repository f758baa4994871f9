import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ensureExecutable } from "../scripts/build/current.mjs";

/** The built executable, for `node` to run. It is built again only when a source is newer. */
export const executable: string = await ensureExecutable(
  fileURLToPath(new URL("../node_modules/.cache/buchmann", import.meta.url)),
);

export interface CliOptions {
  readonly input?: string | Uint8Array;
  readonly cwd?: string;
  /** In milliseconds; after it the process is killed and `status` is null. */
  readonly timeout?: number;
}

/** Runs `buchmann` to its end. */
export function runCli(args: readonly string[], { input = "", cwd, timeout = 150_000 }: CliOptions = {}) {
  const options = { input, cwd, timeout, killSignal: "SIGKILL", encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [executable, ...args], options);
  return { status, stdout, stderr };
}
