import type { Control } from "@buchmann/runtime";
import { checkDegrees } from "./check-degrees.ts";
import { ranges } from "./ranges.ts";
import { primesBetween } from "./sieve.ts";
import type { FieldDescription, Source } from "./types.ts";

const BLOCK = 1 << 14;
/** Only primes below the square root of a cutoff are needed a second time. */
const REMEMBER_BELOW = 1 << 15;

const isPending = (answer: unknown): answer is PromiseLike<unknown> =>
  typeof (answer as PromiseLike<unknown> | undefined)?.then === "function";

/** Asks the caller's function about one prime at a time, and checks every answer. */
export function suppliedSource(field: FieldDescription): Source {
  const remembered = new Map<number, readonly number[]>();

  async function types(primes: Uint32Array, control: Control): Promise<(readonly number[])[]> {
    const all: (readonly number[])[] = [];
    for (const p of primes) {
      if (all.length % 16 === 0) await control.pause();
      let degrees = remembered.get(p);
      if (degrees === undefined) {
        const answer: unknown = field.splitting(p);
        degrees = checkDegrees(field, p, isPending(answer) ? await control.wait(answer) : answer);
        if (p < REMEMBER_BELOW) remembered.set(p, degrees);
      }
      all.push(degrees);
    }
    return all;
  }

  return {
    types,
    async *blocks(from, to, control) {
      for (const [start, end] of ranges(from, to, BLOCK)) {
        const primes = primesBetween(start, end);
        const counts = Int16Array.from(
          await types(primes, control),
          (degrees) => degrees.filter((f) => f === 1).length,
        );
        yield { to: end, primes, counts };
      }
    },
  };
}
