import { type Control, servesThePool } from "./control.ts";
import { BoundJob, type Job } from "./job.ts";
import { Workload } from "./workload.ts";

const MILLISECONDS_BETWEEN_LOOKS = 10;

/** Resolves to false once the work has settled, or to true if `condition` comes to hold before that. */
function holdsDuring(work: Promise<unknown>, condition: () => boolean): Promise<boolean> {
  return new Promise((resolve) => {
    const end = (held: boolean) => {
      clearInterval(timer);
      resolve(held);
    };
    const timer = setInterval(() => condition() && end(true), MILLISECONDS_BETWEEN_LOOKS);
    const settled = () => end(false);
    work.then(settled, settled);
  });
}

/** A job with its context, on the calling thread and, once there is enough work to repay them, on others. */
export class Session<Context, State, Input, Output> {
  private readonly bound: BoundJob<Context, State, Input, Output>;
  private readonly workload = new Workload();
  private threads: typeof import("./threads/index.ts") | undefined;

  constructor(
    job: Job<Context, State, Input, Output>,
    context: Context,
    private readonly control: Control,
  ) {
    this.bound = new BoundJob(job, context);
  }

  /**
   * The outputs in input order, each as soon as it is ready. Inputs are read only a bounded way ahead, and leaving the
   * loop early drops them. An error is thrown at the place of its input. A session serves one stream at a time.
   */
  async *stream(inputs: Iterable<Input> | AsyncIterable<Input>): AsyncGenerator<Output> {
    const { bound, control, workload } = this;
    const mayShare = control.workers !== 1 && !servesThePool();
    const source = Symbol.asyncIterator in inputs ? inputs[Symbol.asyncIterator]() : inputs[Symbol.iterator]();
    let waiting = Array.isArray(inputs) ? inputs.length - 1 : undefined;
    let begun: Promise<Output> | undefined;
    try {
      while (!(mayShare && workload.repaysThreads(waiting))) {
        const pulled = source.next();
        const next = "then" in pulled ? await control.wait(pulled) : pulled;
        if (next.done) return;
        await control.pause();
        const start = Date.now();
        let output = bound.run(next.value, control);
        if (output instanceof Promise) {
          if (mayShare && (await holdsDuring(output, () => workload.repaysThreads(waiting, Date.now() - start)))) {
            begun = output;
            workload.record(Date.now() - start);
            break;
          }
          output = await output;
        }
        // Whole milliseconds are right on average, and cheaper to read than a finer clock.
        workload.record(Date.now() - start);
        if (waiting !== undefined) waiting--;
        yield output;
      }
      this.threads ??= await import("./threads/index.ts");
      yield* new this.threads.SharedRun(bound, source, control).outputs(begun);
    } finally {
      // Not awaited: a source that is blocked on a read answers only after that read.
      const closing = source.return?.();
      if (closing instanceof Promise) closing.catch(() => {});
    }
  }

  /** All outputs, in input order. */
  async map(inputs: readonly Input[]): Promise<Output[]> {
    const outputs: Output[] = [];
    for await (const output of this.stream(inputs)) outputs.push(output);
    return outputs;
  }

  /** Frees the state in every thread. */
  close(): void {
    this.bound.reset();
    this.threads?.forget(this.bound);
  }
}
