export { Control, poll, type RunOptions } from "./control.ts";
export { ensure, InputError, LimitError, TimeoutError } from "./errors.ts";
export type { Job } from "./job.ts";
export { Random } from "./random.ts";
export { Session } from "./session.ts";
export { instantiate, type KernelMemory, reserve } from "./wasm.ts";
