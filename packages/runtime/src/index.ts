export { Control, poll, type RunOptions } from "./control.ts";
export { ensure, InputError, LimitError, TimeoutError } from "./errors.ts";
export { Random } from "./random.ts";
export { type Job, Session } from "./session.ts";
export { instantiate, reserve } from "./wasm.ts";
