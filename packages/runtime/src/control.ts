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

let running: Control | undefined;
let lastPause = 0;

/** Throws if the computation on whose behalf this code runs must stop. Long synchronous loops call it. */
export function poll(): void {
  running?.check();
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => (typeof setImmediate === "function" ? setImmediate(resolve) : setTimeout(resolve)));
}

/** One computation's deadline, abort signal and share of threads. */
export class Control {
  readonly signal: AbortSignal | undefined;
  /** Undefined stands for all cores. */
  readonly workers: number | undefined;
  readonly timeout: number;
  /** On the clock of `Date.now`, which all threads share. */
  readonly deadline: number;

  constructor({ signal, workers, timeout = Infinity }: RunOptions = {}) {
    if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
      throw new InputError(`workers must be a positive integer, not ${workers}`);
    }
    if (!(timeout > 0)) throw new InputError(`timeout must be a positive number of seconds, not ${timeout}`);
    this.signal = signal;
    this.workers = workers;
    this.timeout = timeout;
    this.deadline = Date.now() + 1000 * timeout;
  }

  /** Throws if the computation must stop. */
  check(): void {
    this.signal?.throwIfAborted();
    if (this.deadline !== Infinity && Date.now() > this.deadline) throw new TimeoutError("the time limit was reached");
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
    if (Date.now() - lastPause >= MILLISECONDS_BETWEEN_PAUSES) {
      await nextTurn();
      lastPause = Date.now();
    }
    this.check();
  }

  /** `pause`, then `run`. */
  async step<T>(work: () => T): Promise<T> {
    await this.pause();
    return this.run(work);
  }
}
