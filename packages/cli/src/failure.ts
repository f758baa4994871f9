import { InputError, LimitError } from "@buchmann/runtime";

/** Users' text on one line, without characters that a terminal would act on. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is removed
export const oneLine = (text: string): string => text.replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]+/g, " ");

export function exitStatus(error: unknown): number {
  return error instanceof InputError ? 2 : error instanceof LimitError ? 3 : 70;
}

export function messageOf(error: unknown): string {
  const message = oneLine(error instanceof Error ? error.message : String(error));
  return exitStatus(error) === 70 && !message.startsWith("internal error") ? `internal error: ${message}` : message;
}
