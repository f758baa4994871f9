import type { Control } from "./control.ts";

/**
 * Work that threads can share. The job named "P/N" is the export `job` of packages/P/src/jobs/N.ts.
 * Context, inputs and outputs must survive structured cloning, and an output may depend only on the context and its
 * input: results are then the same for any number of workers.
 */
export interface Job<Context, State, Input, Output> {
  readonly name: string;
  /** Runs once in each thread that takes part. */
  setup(context: Context): State;
  run(state: State, input: Input, control: Control): Output | Promise<Output>;
}

/** A job with its context, on the calling thread and, once there is enough work to repay them, on others. */
export class Session<Context, State, Input, Output> {
  private state: State | undefined;

  constructor(
    private readonly job: Job<Context, State, Input, Output>,
    private readonly context: Context,
    private readonly control: Control,
  ) {}

  /** The outputs in input order, each as soon as it is ready. Inputs are read only a bounded way ahead. */
  async *stream(inputs: Iterable<Input> | AsyncIterable<Input>): AsyncGenerator<Output> {
    for await (const input of inputs) {
      yield await this.control.step(() => {
        this.state ??= this.job.setup(this.context);
        return this.job.run(this.state, input, this.control);
      });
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
    this.state = undefined;
  }
}
