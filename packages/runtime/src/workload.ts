// All times are in milliseconds. A thread takes about 30 to start, and then runs cold code.
const REPAYS_A_MESSAGE = 0.2;
const REPAYS_A_CONTEXT = 4;
const ENOUGH_TO_PROJECT = 20;
const REPAYS_A_THREAD = 50;
const REPAYS_A_THREAD_IN_PIECES = 150;

/** The work, over all sessions so far, that running threads would have shared. */
let missed = 0;

/** The work that a session has done on the calling thread, from which it judges whether threads would repay. */
export class Workload {
  private spent = 0;
  private runs = 0;

  record(milliseconds: number): void {
    this.spent += milliseconds;
    this.runs++;
    missed += Math.max(0, Math.min(milliseconds, this.spent - REPAYS_A_CONTEXT));
  }

  /** From now on, a session need not repay the start of a thread. */
  static noteThreadsStarted(): void {
    missed = Infinity;
  }

  /** `waiting` counts the inputs that threads could take, if that is known; the current one has run for `running`. */
  repaysThreads(waiting: number | undefined, running = 0): boolean {
    const spent = this.spent + running;
    const mean = spent / (this.runs + (running > 0 ? 1 : 0));
    if ((waiting !== undefined && waiting < 1) || spent < REPAYS_A_CONTEXT || mean < REPAYS_A_MESSAGE) return false;
    if (missed >= REPAYS_A_THREAD_IN_PIECES) return true;
    return spent >= ENOUGH_TO_PROJECT && (waiting === undefined ? spent : mean * waiting) >= REPAYS_A_THREAD;
  }
}
