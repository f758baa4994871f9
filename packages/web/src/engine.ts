import { type Remote, wrap } from "comlink";
import type { Service } from "./worker.ts";

/** The bundle of worker.ts, put in by the build, so that starting a worker makes no request. */
declare const ENGINE_SOURCE: string;

/** Runs the library in a worker, one piece of work at a time. */
export class Engine {
  private readonly url = URL.createObjectURL(new Blob([ENGINE_SOURCE], { type: "text/javascript" }));
  private running: { readonly worker: Worker; readonly service: Remote<Service> } | undefined;
  private interrupt: (() => void) | undefined;

  get busy(): boolean {
    return this.interrupt !== undefined;
  }

  /** Cancels any work in hand. Resolves to undefined if this work is cancelled in its turn. */
  async run<T>(work: (service: Remote<Service>) => Promise<T>): Promise<T | undefined> {
    this.cancel();
    if (!this.running) {
      const worker = new Worker(this.url);
      this.running = { worker, service: wrap<Service>(worker) };
    }
    const { worker, service } = this.running;
    return new Promise((resolve, reject) => {
      this.interrupt = () => resolve(undefined);
      worker.onerror = (event) => {
        reject(new Error(`the worker failed: ${event.message ?? "it did not start"}`));
        this.end();
      };
      work(service)
        .finally(() => {
          if (this.running?.worker === worker) this.interrupt = undefined;
        })
        .then(resolve, reject);
    });
  }

  /** Ending the worker stops it in any phase, and the threads that it started end with it. */
  cancel(): void {
    if (this.busy) this.end();
  }

  private end(): void {
    this.running?.worker.terminate();
    this.interrupt?.();
    this.running = this.interrupt = undefined;
  }
}
