import { InputError, TimeoutError } from "./errors.ts";

/** What every long computation accepts. */
export interface RunOptions {
  /** Stops the computation, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Threads to use, the calling one included. The default is all cores; 1 starts no thread. */
  readonly workers?: number;
  /** Seconds after which the computation rejects with a `TimeoutError`. */
  readonly timeout?: number;
}

const MILLISECONDS_BETWEEN_PAUSES = 20;
const LONGEST_TIMER = 2 ** 31 - 1;

let running: Control | undefined;
let lastPause = 0;
let checkPool: (() => void) | undefined;

const outOfTime = () => new TimeoutError("the time limit was reached");

/** Throws if the computation on whose behalf this code runs must stop. Long synchronous loops call it. */
export function poll(): void {
  running?.check();
}

/** Marks this thread as a worker of the pool. Every control in it will call `check`, which throws to stop the work. */
export function serveThePool(check: () => void): void {
  checkPool = check;
}

export const servesThePool = (): boolean => checkPool !== undefined;

/** Lets timers and messages in. */
export async function nextTurn(): Promise<void> {
  await new Promise((resolve) => {
    if (typeof setImmediate === "function") return setImmediate(resolve);
    // Browsers delay timers, by up to a second in a hidden tab, but not messages.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
  lastPause = Date.now();
}

/** One computation's deadline, abort signal and share of threads. */
export class Control {
  readonly signal: AbortSignal | undefined;
  /** Undefined stands for all cores. */
  readonly workers: number | undefined;
  readonly timeout: number;
  /** On the clock of `Date.now`, which all threads share. */
  readonly deadline: number;

  constructor({ signal, workers, timeout = Infinity }: RunOptions = {}, deadline = Date.now() + 1000 * timeout) {
    if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
      throw new InputError(`workers must be a positive integer, not ${workers}`);
    }
    if (!(timeout > 0)) throw new InputError(`timeout must be a positive number of seconds, not ${timeout}`);
    this.signal = signal;
    this.workers = workers;
    this.timeout = timeout;
    this.deadline = deadline;
  }

  /** Throws if the computation must stop. */
  check(): void {
    this.signal?.throwIfAborted();
    checkPool?.();
    if (this.deadline !== Infinity && Date.now() > this.deadline) throw outOfTime();
  }

  /** Runs synchronous work, inside which `poll` answers to this control. */
  run<T>(work: () => T): T {
    const outer = running;
    running = this;
    try {
      return work();
    } finally {
      running = outer;
    }
  }

  /** Lets timers and messages in, if they have waited long enough, and then checks. */
  async pause(): Promise<void> {
    if (Date.now() - lastPause >= MILLISECONDS_BETWEEN_PAUSES) await nextTurn();
    this.check();
  }

  /** `pause`, then `run`. */
  async step<T>(work: () => T): Promise<T> {
    await this.pause();
    return this.run(work);
  }

  /** Waits for an event, unless the computation must stop first. */
  async wait<T>(event: PromiseLike<T>): Promise<T> {
    if (!this.signal && this.deadline === Infinity) return event;
    const delay = this.deadline - Date.now() + 2;
    let release = () => {};
    try {
      return await new Promise<T>((resolve, reject) => {
        event.then(resolve, reject);
        this.check();
        const abort = () => reject(this.signal?.reason);
        const timer = delay < LONGEST_TIMER ? setTimeout(() => reject(outOfTime()), delay) : undefined;
        this.signal?.addEventListener("abort", abort);
        release = () => {
          clearTimeout(timer);
          this.signal?.removeEventListener("abort", abort);
        };
      });
    } finally {
      release();
    }
  }
}
