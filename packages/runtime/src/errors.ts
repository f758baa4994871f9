/** The input is wrong. The message names the cause in one line. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** The input is valid but lies past a stated limit, or the time allowed ran out. */
export class LimitError extends Error {
  override readonly name: string = "LimitError";
}

/** The time allowed ran out. */
export class TimeoutError extends LimitError {
  override readonly name: string = "TimeoutError";
}

/** Fails loudly when a step of a proof does not hold: that is a fault of ours, never of the input. */
export function ensure(holds: unknown, claim: string): asserts holds {
  if (!holds) throw new Error(`internal error: expected that ${claim}`);
}
