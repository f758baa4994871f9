import { existsSync, writeFileSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { Control, InputError, LimitError, poll, Session, TimeoutError } from "../../../src/index.ts";

const errors = { InputError, LimitError, TimeoutError, RangeError };
const sleep = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
let setups = 0;

// Work is imitated by blocking the thread, so that the tests do not depend on how many cores are free.
function block(milliseconds, beats) {
  for (const end = Date.now() + milliseconds; Date.now() < end; ) {
    sleep(1);
    if (beats) Atomics.add(beats, 0, 1);
    poll();
  }
}

async function pausing(milliseconds, control) {
  for (const end = Date.now() + milliseconds; Date.now() < end; ) await control.step(() => sleep(1));
}

function misbehave({ fail, die, dieOnce, deaf, beats }) {
  if (fail) throw new errors[fail]("as asked");
  if (dieOnce && !existsSync(dieOnce)) {
    writeFileSync(dieOnce, "");
    process.exit(7);
  }
  if (die) process.exit(7);
  while (deaf) {
    sleep(1);
    Atomics.add(beats, 0, 1);
  }
}

/** Tells where and when each input ran. `inWorker` applies only off the thread whose id is `context.caller`. */
export const job = {
  name: "runtime/test/probe",
  setup: (context) => ({ ...context, setup: ++setups }),
  run(state, input, control) {
    const { id, blocks = 0, pauses, nested, beats } = input;
    const start = Date.now();
    const report = (inner = undefined) => ({ id, thread: threadId, setup: state.setup, start, end: Date.now(), inner });
    if (threadId !== state.caller) misbehave(input.inWorker ?? {});
    misbehave(input.anywhere ?? {});
    block(blocks, beats);
    if (nested) return new Session(job, state, new Control({ workers: 2 })).map(nested).then(report);
    return pauses ? pausing(pauses, control).then(() => report()) : report();
  },
};
