import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Spawn } from "../adapter.ts";
import { endpointOf } from "./endpoint.ts";

export const countCores = availableParallelism;

export const spawn: Spawn = (onDeath) => {
  // The host's own flags, such as --input-type, can keep a worker from starting.
  const worker = new Worker(new URL("./worker.js", import.meta.url), { execArgv: [] });
  worker.on("error", (error) => onDeath(String(error?.message ?? error)));
  worker.on("exit", (code) => onDeath(`exit code ${code}`));
  return {
    endpoint: endpointOf(worker),
    hold: (held) => (held ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
};
