import { defaultBaseSize } from "@buchmann/factorbase";
import type { Field, PrimeIdeal } from "@buchmann/field";
import { type OnProgress, planSearch, type Relation, type RelationSource, type SearchPlan } from "@buchmann/relations";
import { type Control, InputError } from "@buchmann/runtime";
import { type Solution, solve } from "../../driver.ts";
import type { CheckpointOptions, ClassGroupOptions } from "../../types.ts";
import { NOTHING_SAVED, readCheckpoint } from "./format.ts";
import { Recorder } from "./recorder.ts";
import { Replay, unservedTargets } from "./replay.ts";

/** Each saved relation moves the seed by this, so that a resumed search does not retrace the one that was cut short. */
const SEED_STRIDE = 1_000_003;

const isRational = ({ elements }: Relation): boolean =>
  elements.every(({ coordinates }) => coordinates.every((c, i) => i === 0 || c === 0n));

/** A source that answers from the saved relations first, and records all that it has to search for. */
function resumable(
  source: RelationSource,
  table: readonly PrimeIdeal[],
  replay: Replay,
  recorder: Recorder,
): RelationSource {
  /** Runs a search, saving now and then, and once more however it ends. */
  async function recording<Found extends Relation | undefined>(
    baseSize: number,
    report: OnProgress,
    search: (onProgress: OnProgress) => Promise<Found[]>,
  ): Promise<Found[]> {
    let latest: Iterable<Relation | undefined> = [];
    let failure: { readonly error: unknown } | undefined;
    const flush = () => {
      const fresh = [...latest].filter((relation): relation is Relation => !!relation && replay.isNew(relation));
      recorder.record(fresh, table, baseSize);
      return recorder.flush();
    };
    try {
      const found = await search((count, relations) => {
        if (failure) throw failure.error;
        latest = relations;
        if (recorder.isDue) flush().catch((error) => (failure = { error }));
        report(count, []);
      });
      latest = found;
      return found;
    } finally {
      await flush();
    }
  }

  return {
    async collect(request) {
      const { baseSize, onProgress } = request;
      const old = replay.takeRelations(baseSize);
      const targets = unservedTargets(request.targets, old);
      if (old.length >= request.count) return old;
      // Every source starts with the rational primes, and counts them.
      const count = Math.max(request.count - old.length, targets.length) + old.filter(isRational).length;
      const found = await recording(
        baseSize,
        (count) => onProgress?.(Math.min(request.count, old.length + count), []),
        (onProgress) =>
          source.collect(old.length ? { ...request, targets, count, onProgress } : { ...request, onProgress }),
      );
      return [...old, ...found.filter((relation) => replay.isNew(relation))];
    },
    async descend(columns, baseSize, onProgress) {
      const proofs: Map<number, Relation | undefined> = replay.takeDescents(columns);
      const open = columns.filter((column) => !proofs.has(column));
      const found = await recording(
        baseSize,
        (count) => onProgress?.(proofs.size + count, []),
        async (onProgress) => (open.length > 0 ? source.descend(open, baseSize, onProgress) : []),
      );
      for (const [i, column] of open.entries()) proofs.set(column, found[i]);
      return columns.map((column) => proofs.get(column));
    },
    get candidates() {
      return source.candidates;
    },
    close: () => source.close(),
  };
}

function checkOptions(checkpoint: CheckpointOptions): void {
  const isValid =
    typeof checkpoint === "object" &&
    checkpoint !== null &&
    ["undefined", "string"].includes(typeof checkpoint.resume) &&
    ["undefined", "function"].includes(typeof checkpoint.save);
  if (!isValid) throw new InputError("checkpoint must be an object with a text `resume`, a function `save`, or both");
}

/** `solve`, starting from a checkpoint if there is one. Nothing is saved before that has been read and checked. */
export async function solveWithCheckpoint(
  K: Field,
  options: ClassGroupOptions,
  checkpoint: CheckpointOptions,
  control: Control,
): Promise<Solution> {
  checkOptions(checkpoint);
  const { resume, save } = checkpoint;
  const saved = resume === undefined ? NOTHING_SAVED : await control.step(() => readCheckpoint(K, resume));
  const plain = planSearch(K, options.search ?? {}, options.factorBase?.primes === undefined);
  const [replay, recorder] = [new Replay(saved), new Recorder(K, saved, save)];
  const plan: SearchPlan = {
    ...plain,
    baseSize: Math.max(saved.baseSize, plain.baseSize ?? defaultBaseSize(K)),
    async open(table, seed, control) {
      replay.useTable(table);
      const source = await plain.open(table, seed - SEED_STRIDE * saved.relations.length, control);
      return resumable(source, table, replay, recorder);
    },
  };
  await recorder.flush();
  return solve(K, options, control, plan);
}
