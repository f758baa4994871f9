// Readers for JSON that may be hostile. Each returns a value of the shape asked for, or throws a `Rejection`.
import { InputError, LimitError, TimeoutError } from "@buchmann/runtime";
import { LIMITS } from "./format.ts";

/** The document is not a proof. The message is the reason. */
export class Rejection extends Error {}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

/** Whether the error is the document's fault: parsers and limits below us throw their own kinds. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Rejection ||
  error instanceof InputError ||
  (error instanceof LimitError && !(error instanceof TimeoutError));

/** Runs a reader, and says in a refusal where it was reading. */
export function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw isRefusal(error) ? new Rejection(`${place}: ${error.message}`) : error;
  }
}

/** A value, short enough for a message. */
export function brief(value: string | bigint): string {
  const text = typeof value === "string" ? JSON.stringify(value.slice(0, 61)) : `${value}`;
  return text.length > 62 ? `${text.slice(0, 60)}…` : text;
}

export function readJson(text: string): unknown {
  if (text.length > LIMITS.characters) reject(`the file is past the limit of ${LIMITS.characters} characters`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return reject("the file is not valid JSON");
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An object with exactly these keys, so that no claim can stand in it unchecked. */
export function readObject<Key extends string>(value: unknown, name: string, keys: readonly Key[]) {
  if (!isObject(value)) reject(`${name} must be an object`);
  for (const key of keys) if (!Object.hasOwn(value, key)) reject(`${name} lacks the key "${key}"`);
  for (const key in value) if (!keys.includes(key as Key)) reject(`${name} has the unknown key ${brief(key)}`);
  return value as Record<Key, unknown>;
}

export function readList(value: unknown, name: string, most: number = LIMITS.entries): readonly unknown[] {
  if (!Array.isArray(value)) reject(`${name} must be a list`);
  if (value.length > most) reject(`${name} has ${value.length} entries, past the limit of ${most}`);
  return value;
}

export function readTuple(value: unknown, name: string, length: number): readonly unknown[] {
  if (!Array.isArray(value) || value.length !== length) reject(`${name} must be a list of length ${length}`);
  return value;
}

/** Reads every entry, and names the one that is refused. */
export function readEach<T>(list: readonly unknown[], name: string, read: (entry: unknown, i: number) => T): T[] {
  const results: T[] = [];
  try {
    while (results.length < list.length) results.push(read(list[results.length], results.length));
  } catch (error) {
    throw isRefusal(error) ? new Rejection(`${name}[${results.length}]: ${error.message}`) : error;
  }
  return results;
}

export function readText(value: unknown, name: string): string {
  return typeof value === "string" ? value : reject(`${name} must be a string`);
}

export function readSmall(value: unknown, name: string, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  return reject(`${name} must be an integer from ${least} to ${most}`);
}

export function readInteger(value: unknown, name: string): bigint {
  if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
  if (typeof value === "string") {
    if (value.length > LIMITS.digits) reject(`${name} is past the limit of ${LIMITS.digits} digits`);
    if (/^(0|-?[1-9]\d*)$/.test(value)) return BigInt(value);
  }
  return reject(`${name} must be an integer: a decimal string, or a number below 2^53`);
}
