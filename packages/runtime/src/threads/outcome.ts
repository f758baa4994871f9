import { InputError, LimitError, TimeoutError } from "../errors.ts";

export type Outcome<Output = unknown> = { readonly output: Output } | { readonly error: unknown };

/** An outcome on its way between threads. Cloning alone would turn our errors into plain ones. */
export type PackedOutcome = Outcome | { readonly name: string; readonly message: string; readonly stack?: string };

export async function outcomeOf<Output>(work: () => Output | Promise<Output>): Promise<Outcome<Output>> {
  try {
    return { output: await work() };
  } catch (error) {
    return { error };
  }
}

export function pack(outcome: Outcome): PackedOutcome {
  if (!("error" in outcome && (outcome.error instanceof InputError || outcome.error instanceof LimitError))) {
    return outcome;
  }
  const { name, message, stack } = outcome.error;
  return { name, message, stack };
}

export function unpack(packed: PackedOutcome): Outcome {
  if (!("name" in packed)) return packed;
  const Class = { InputError, LimitError, TimeoutError }[packed.name] ?? Error;
  return { error: Object.assign(new Class(packed.message), packed) };
}
