import type { Endpoint } from "comlink";

/** A worker as the pool needs it, from Node or from a browser. */
export interface Spawned {
  readonly endpoint: Endpoint;
  /** Whether the worker keeps the process alive. */
  hold(held: boolean): void;
  terminate(): void;
}

/** Starts a worker that exposes a `Service`. */
export type Spawn = (onDeath: (cause: string) => void) => Spawned;
