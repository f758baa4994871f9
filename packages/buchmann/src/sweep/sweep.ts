import { countPrimeIdeals, defaultBaseSize } from "@buchmann/factorbase";
import { fieldOf, type NumberField, wrapField } from "@buchmann/field";
import { Control, InputError, LimitError, TimeoutError } from "@buchmann/runtime";
import { classGroup } from "../class-group.ts";
import type { ClassGroup, ClassGroupOptions } from "../types.ts";
import { pointsAround } from "./points.ts";
import type { SweepOptions, SweepPoint, SweepRow } from "./types.ts";

export type { SweepOptions, SweepRow } from "./types.ts";

/** Short runs go on unrecorded for this long, since the engine compiles the hot code only as it is used. */
const WARM_UP_MILLISECONDS = 300;

interface Timed {
  readonly outcome: ClassGroup | LimitError;
  readonly total: number;
}

async function timeRun(K: NumberField, options: ClassGroupOptions): Promise<Timed> {
  // A copy shares no cached primes or embeddings, which would favour the later runs.
  const copy = wrapField(structuredClone(fieldOf(K)));
  const start = performance.now();
  const outcome = await classGroup(copy, options).catch((error) => {
    if (error instanceof LimitError && !options.signal?.aborted) return error;
    throw error;
  });
  return { outcome, total: performance.now() - start };
}

async function warmUp(K: NumberField, options: ClassGroupOptions): Promise<Timed> {
  const end = performance.now() + WARM_UP_MILLISECONDS;
  let run = await timeRun(K, options);
  for (let left = 20; left > 0 && performance.now() < end; left--) run = await timeRun(K, options);
  return run;
}

function rowOf(point: SweepPoint & { defaultSize: number; seed: number }, { outcome, total }: Timed): SweepRow {
  if (outcome instanceof LimitError) {
    const status = outcome instanceof TimeoutError ? "timeout" : "limit";
    return { ...point, status, reason: outcome.message, milliseconds: { total } };
  }
  const { classNumber, factorBase, statistics } = outcome;
  return {
    ...point,
    status: "ok",
    classNumber,
    generates: factorBase.initialGenerates,
    finalSize: factorBase.size,
    ...statistics,
    milliseconds: { ...statistics.milliseconds, total },
  };
}

/**
 * Computes the class group at each of several working bounds and seeds, and yields each run as it ends. A run that
 * reaches a limit is a row like any other. An unrecorded run with the default base comes first.
 *
 * @example
 * for await (const row of sweep(K, { bounds: [50, 100, 200] })) console.log(row.size, row.milliseconds.total);
 */
export async function* sweep(K: NumberField, options: SweepOptions = {}): AsyncGenerator<SweepRow, void, undefined> {
  const { bounds, repeats = 3, criterion, seed = 1, ...common } = options;
  if (!Number.isSafeInteger(repeats) || repeats < 1) {
    throw new InputError(`repeats must be a positive integer, not ${String(repeats)}`);
  }
  if (bounds !== undefined && !(Array.isArray(bounds) && bounds.length > 0)) {
    throw new InputError("bounds must be an array of one or more integers");
  }
  if (!Number.isSafeInteger(seed + (repeats - 1))) throw new InputError("every seed must be an integer below 2^53");
  const untimed = { signal: options.signal, workers: options.workers };
  const given: SweepPoint[] = [];
  for (const bound of bounds ?? []) given.push({ bound, size: await countPrimeIdeals(K, bound, untimed) });

  const first = await warmUp(K, { ...common, seed, factorBase: { criterion } });
  const defaultSize = first.outcome instanceof LimitError ? defaultBaseSize(K) : first.outcome.factorBase.initialSize;
  const points = bounds ? given : await pointsAround(K, defaultSize, new Control(untimed));
  const timeout = options.timeout ?? (bounds ? Infinity : Math.max(2, (20 * first.total) / 1000));

  for (const point of points) {
    for (let repeat = 0; repeat < repeats; repeat++) {
      const factorBase = { bound: point.bound, criterion };
      const run = await timeRun(K, { ...common, seed: seed + repeat, timeout, factorBase });
      yield rowOf({ ...point, defaultSize, seed: seed + repeat }, run);
    }
  }
}
