import { Control, nextTurn } from "../control.ts";
import type { BoundJob } from "../job.ts";
import { outcomeOf } from "./outcome.ts";
import { allowance, type Client, dispatch, join, leave, release } from "./pool.ts";
import { QUEUE_LENGTH, type Task } from "./thread.ts";

/** For each thread, how many outputs may wait behind a slow input. */
const LOOK_AHEAD = 128;

/** One stream of inputs, shared between the calling thread and the pool. */
export class SharedRun<Output> implements Client {
  /** The inputs that were read and whose outputs were not yet given out. */
  readonly tasks: Task[] = [];
  private source: "open" | "reading" | "ended" = "open";
  /** Whether the calling thread has a task, and whether it has begun to run it. */
  private busy = false;
  private computing = false;
  private wake = () => {};
  private readonly stopper = new AbortController();
  /** For the calling thread's own tasks, which must also stop when the stream is left. */
  private readonly ownControl: Control;

  constructor(
    readonly bound: BoundJob<unknown, unknown, unknown, Output>,
    private readonly inputs: Iterator<unknown> | AsyncIterator<unknown>,
    readonly control: Control,
  ) {
    const { workers, timeout, deadline } = control;
    this.ownControl = new Control({ signal: this.stopper.signal, workers, timeout }, deadline);
  }

  /** `begun` is the output of an input that the calling thread is running already. */
  async *outputs(begun: Promise<Output> | undefined): AsyncGenerator<Output> {
    const { control, tasks } = this;
    const abort = () => this.stop(true);
    control.signal?.addEventListener("abort", abort);
    join(this);
    try {
      if (begun) void this.runHere(this.add(undefined), () => begun);
      for (;;) {
        control.check();
        const outcome = tasks[0]?.outcome;
        if (outcome) {
          if ("error" in outcome) throw outcome.error;
          tasks.shift();
          yield outcome.output as Output;
          continue;
        }
        this.read();
        if (tasks.length === 0 && this.source === "ended") return;
        this.takeOwnTask();
        dispatch();
        if (!tasks[0]?.outcome) await control.wait(new Promise<void>((resolve) => (this.wake = resolve)));
      }
    } finally {
      control.signal?.removeEventListener("abort", abort);
      this.stop(Date.now() > control.deadline);
    }
  }

  refresh(): void {
    this.read();
    const { tasks } = this;
    if (tasks[0]?.outcome || (!this.busy && tasks.some((task) => task.place === "waiting" && this.mayRunHere(task))))
      this.wake();
  }

  private add(input: unknown): Task {
    const task: Task = { input, place: "waiting", deaths: 0 };
    this.tasks.push(task);
    return task;
  }

  private read(): void {
    const workers = allowance(this.control);
    const unfinished = this.tasks.reduce((count, task) => count + (task.outcome ? 0 : 1), 0);
    let room = Math.min(workers * QUEUE_LENGTH + 1 - unfinished, (workers + 1) * LOOK_AHEAD - this.tasks.length);
    const accept = (next: IteratorResult<unknown>) => {
      this.source = next.done ? "ended" : "open";
      if (!next.done) this.add(next.value);
    };
    const fail = (error: unknown) => {
      this.source = "ended";
      Object.assign(this.add(undefined), { place: "here", outcome: { error } });
    };
    while (room-- > 0 && this.source === "open" && !this.stopper.signal.aborted) {
      try {
        const next = this.inputs.next();
        if ("then" in next) {
          this.source = "reading";
          next.then(accept, fail).then(() => {
            dispatch();
            this.wake();
          });
        } else accept(next);
      } catch (error) {
        fail(error);
      }
    }
  }

  /** What killed a worker could kill the process. */
  private mayRunHere(task: Task): boolean {
    return task.deaths === 0 || allowance(this.control) === 0;
  }

  /** The calling thread takes the oldest task that nobody has begun. */
  private takeOwnTask(): void {
    if (this.busy) return;
    const task = this.tasks.find((task) => this.mayRunHere(task) && release(task));
    if (!task) return;
    void this.runHere(task, async () => {
      // Messages come first: they refill the workers' queues, and may hold outputs that are due.
      await nextTurn();
      this.ownControl.check();
      this.computing = true;
      return this.bound.run(task.input, this.ownControl);
    });
  }

  private async runHere(task: Task, work: () => Promise<Output>): Promise<void> {
    task.place = "here";
    this.busy = true;
    task.outcome = await outcomeOf(work);
    this.busy = this.computing = false;
    this.wake();
  }

  private stop(urgent: boolean): void {
    if (this.computing) this.bound.reset();
    this.stopper.abort(this.control.signal?.reason);
    leave(this, urgent);
  }
}
