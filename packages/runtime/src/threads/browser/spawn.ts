import type { Spawn } from "../adapter.ts";

/** The bundle of serve.ts, put in by the build. As text it passes through any bundler, and needs no request. */
declare const WORKER_SOURCE: string;

let url: string | undefined;

export const countCores = (): number => globalThis.navigator?.hardwareConcurrency ?? 1;

export const spawn: Spawn = (onDeath) => {
  url ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  const worker = new Worker(url);
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    onDeath(event.message ?? "it did not load");
  });
  return { endpoint: worker, hold: () => {}, terminate: () => worker.terminate() };
};
