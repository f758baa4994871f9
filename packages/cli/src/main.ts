import { dispatch } from "./dispatch.ts";
import { exitStatus, messageOf } from "./failure.ts";
import { errorCode, STDERR, write } from "./system.ts";

function fail(error: unknown): never {
  // The reader has all that it wants, as with `| head`.
  if (errorCode(error) === "EPIPE") process.exit(0);
  const stack = process.env.BUCHMANN_DEBUG && error instanceof Error ? `${error.stack}\n` : "";
  write(STDERR, `buchmann: ${messageOf(error)}\n${stack}`);
  process.exit(exitStatus(error));
}

// SIGINT has no handler on purpose: the system then ends the process at once, even inside a synchronous loop.
process.on("uncaughtException", fail);
dispatch(process.argv.slice(2)).then((status) => process.exit(status), fail);
