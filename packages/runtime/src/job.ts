import type { Control } from "./control.ts";

/**
 * Work that threads can share. The job named "P/N" is the export `job` of packages/P/src/jobs/N.ts.
 * Context, inputs and outputs must survive structured cloning, and an output may depend only on the context and its
 * input: results are then the same for any number of workers.
 */
export interface Job<Context, State, Input, Output> {
  readonly name: string;
  /** Runs once in each thread that takes part, and again if a run was broken off. */
  setup(context: Context): State;
  run(state: State, input: Input, control: Control): Output | Promise<Output>;
}

/** A job with its context, and the state that it has in this thread. */
export class BoundJob<Context = unknown, State = unknown, Input = unknown, Output = unknown> {
  private ready: { readonly state: State } | undefined;

  constructor(
    readonly job: Job<Context, State, Input, Output>,
    readonly context: Context,
  ) {}

  prepare(control: Control): State {
    this.ready ??= { state: control.run(() => this.job.setup(this.context)) };
    return this.ready.state;
  }

  run(input: Input, control: Control): Output | Promise<Output> {
    const state = this.prepare(control);
    return control.run(() => this.job.run(state, input, control));
  }

  /** Drops the state, which a run that was broken off may have left half changed. */
  reset(): void {
    this.ready = undefined;
  }
}
