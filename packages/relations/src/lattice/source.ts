import { doubleEmbeddings, type Field, type PrimeIdeal } from "@buchmann/field";
import { type Control, LimitError, Random, Session } from "@buchmann/runtime";
import { job } from "../jobs/search.ts";
import type { OnProgress, Relation, RelationRequest, RelationSource, SearchParameters } from "../types.ts";
import { quotientRelation, rationalRelations } from "./free-relations.ts";
import { logDiscriminant, logTypicalNorm, smoothChance } from "./geometry.ts";
import type { SearchContext, Searcher, SearchOutcome, SearchTask } from "./searcher.ts";

/** The kernel recovers norms up to about 2⁹⁴. */
const LARGEST_NORM_BITS = 94;
/** A task is sized for about this many candidates of a cubic field: a few milliseconds. */
const TASK_CANDIDATES = 20_000;
/** Attempts within one request to replace relations that had been found before. */
const MOST_REPEATS = 3;

const defaultCandidates = (K: Field): number => 16 + 2 * K.degree + K.degree ** 2 / 2;

/** Refuses a field whose elements have norms too large for the search. */
export function checkReach(K: Field): void {
  const bits = logTypicalNorm(K, defaultCandidates(K)) / Math.LN2;
  if (bits <= LARGEST_NORM_BITS) return;
  const digits = Math.floor(logDiscriminant(K) / Math.LN10) + 1;
  throw new LimitError(
    `the discriminant has ${digits} digits, which at degree ${K.degree} means norms of about ${Math.round(bits)} bits; the search stops at ${LARGEST_NORM_BITS}`,
  );
}

/** Whether relations are rare enough for large primes to pay. */
export const wantsLargePrimes = (K: Field): boolean => logTypicalNorm(K, defaultCandidates(K)) > 28;

/** Relations from the short vectors of ideals, for any field. */
export class LatticeSource implements RelationSource {
  candidates = 0;
  private readonly session: Session<SearchContext, Searcher, SearchTask, SearchOutcome>;
  private readonly perIdeal: number;
  private readonly logNorm: number;
  private readonly largePrimes: boolean;
  private readonly rational: Map<number, Relation>;
  /** The first relation seen with each large prime. */
  private readonly partials = new Map<number, Relation>();
  private readonly seen = new Set<number>();
  private readonly random: Random;
  private serial = 0;
  private baseSize = 0;

  constructor(
    private readonly K: Field,
    private readonly table: readonly PrimeIdeal[],
    seed: number,
    parameters: SearchParameters,
    control: Control,
  ) {
    this.perIdeal = Math.ceil(parameters.candidatesPerIdeal ?? defaultCandidates(K));
    this.logNorm = logTypicalNorm(K, this.perIdeal);
    this.largePrimes = parameters.largePrimes ?? wantsLargePrimes(K);
    this.rational = rationalRelations(K, table);
    this.random = new Random(seed);
    const context = { K, places: doubleEmbeddings(K), table, seed, candidatesPerIdeal: this.perIdeal };
    this.session = new Session(job, context, control);
  }

  /**
   * Gives each target a relation of its own, so that the matrix is unlikely to lack a pivot. The highest columns go
   * first, in waves: a pair of partial relations then spares the search for a lower column that it meets.
   */
  async collect({ baseSize, targets, count, stalls, onProgress }: RelationRequest): Promise<Relation[]> {
    // The norm of an element of a subfield is a power, and so much more often smooth that such elements can crowd out
    // all others. Integers only repeat the free relations; the rest are a cheap start, but soon add no rank.
    const leastDegree = this.baseSize === 0 ? 2 : this.K.degree;
    const relations: Relation[] = [];
    const pending = new Set(targets.toReversed());
    for (; this.baseSize < baseSize; this.baseSize++) {
      const free = this.rational.get(this.baseSize);
      if (free === undefined) continue;
      relations.push(free);
      if (this.table[this.baseSize].e === 1) pending.delete(this.baseSize);
    }
    const wanted = Math.max(count, relations.length + Math.min(count, 2));
    const goal = this.largePrimes ? "collect with large primes" : "collect";
    const takePair = (pair: Relation) => {
      const met = pair.columns.filter((column, i) => pending.has(column) && Math.abs(pair.exponents[i]) === 1);
      if (pending.delete(Math.max(...met)) || relations.length + pending.size < wanted) relations.push(pair);
    };

    for (let repeats = 0; repeats < MOST_REPEATS && (pending.size > 0 || relations.length < wanted); ) {
      const aims = [...pending].slice(0, this.largePrimes ? Math.max(64, pending.size >> 2) : undefined);
      for (const column of aims) pending.delete(column);
      const extras = pending.size > 0 ? 0 : Math.max(0, wanted - relations.length - aims.length);
      const shape = { baseSize, goal, stalls: stalls + repeats, leastDegree } as const;
      const tasks = [
        ...this.tasks(aims, { ...shape, sharing: aims.length > 8 ? 4 : 1 }),
        ...this.tasks(
          Array.from({ length: extras }, () => this.random.below(baseSize)),
          { ...shape, sharing: 1 },
        ),
      ];
      const before = relations.length;
      const isLastWave = pending.size === 0;
      let [asked, answered, task] = [0, 0, 0];
      for await (const outcome of this.session.stream(tasks)) {
        this.candidates += outcome.candidates;
        tasks[task++].targets.forEach((column, i) => {
          const relation = outcome.relations[i];
          asked++;
          if (relation === undefined) return;
          answered++;
          if (this.isNew(relation)) relations.push(relation);
          else if (asked <= aims.length) pending.add(column);
        });
        for (const partial of outcome.partials.filter((relation) => this.isNew(relation))) {
          const first = this.partials.get(partial.columns[0]);
          if (first === undefined) this.partials.set(partial.columns[0], partial);
          else takePair(quotientRelation(partial, first));
        }
        onProgress?.(relations.length, relations);
        if (asked >= 8 && 4 * answered < asked) return relations;
      }
      if (isLastWave || relations.length === before) repeats++;
    }
    return relations;
  }

  async descend(columns: readonly number[], baseSize: number, onProgress?: OnProgress) {
    const proofs = new Map<number, Relation>();
    for (const column of columns) {
      const known = this.table[column].e === 1 ? this.rational.get(column) : undefined;
      const partial = this.partials.get(column);
      const proof = known ?? (partial?.columns.every((other) => other <= column) ? partial : undefined);
      if (proof !== undefined) proofs.set(column, proof);
    }
    for (let stalls = 0; stalls < 3; stalls++) {
      const open = columns.filter((column) => !proofs.has(column));
      const tasks = this.tasks(open, {
        baseSize,
        goal: "descend",
        stalls,
        leastDegree: 1,
        sharing: stalls === 0 ? 16 : 2,
      });
      let task = 0;
      for await (const outcome of this.session.stream(tasks)) {
        this.candidates += outcome.candidates;
        tasks[task++].targets.forEach((column, i) => {
          const relation = outcome.relations[i];
          if (relation !== undefined) proofs.set(column, relation);
        });
        onProgress?.(proofs.size, proofs.values());
      }
    }
    return columns.map((column) => proofs.get(column));
  }

  close(): void {
    this.session.close();
  }

  /** Small elements lie in many ideals, and turn up again. A chance collision of fingerprints only loses a relation. */
  private isNew({ elements: [{ coordinates }] }: Relation): boolean {
    const fingerprint = Math.abs(coordinates.reduce((sum, x) => sum * (Math.PI / 3) + Number(x), 0));
    return this.seen.size < this.seen.add(fingerprint).size;
  }

  /** Cuts targets into tasks of similar cost. Nothing here may depend on the number of workers, or on timing. */
  private tasks(targets: readonly number[], shape: Omit<SearchTask, "serial" | "targets" | "patience">): SearchTask[] {
    const tasks: SearchTask[] = [];
    // A base that is hopelessly small is given up on soon, and the driver enlarges it.
    const leastChance = smoothChance(this.logNorm, Math.exp(1.3 * Math.sqrt(this.logNorm))) / 4;
    // The larger the norms, the more of the smooth ones early abort throws away.
    const loss = Math.max(1, Math.exp((this.logNorm - 35) / 8));
    for (let start = 0; start < targets.length; ) {
      const { norm } = this.table[shape.goal === "descend" ? targets[start] : shape.baseSize - 1];
      const ideals = 1 + 1 / (Math.max(leastChance, smoothChance(this.logNorm, norm)) * this.perIdeal);
      const size = Math.max(2, Math.round(TASK_CANDIDATES / (ideals * this.perIdeal * (0.5 + this.K.degree / 6))));
      const patience = Math.ceil(10 * loss * ideals * (1 + Math.min(shape.stalls, 3)));
      tasks.push({ ...shape, serial: this.serial++, targets: targets.slice(start, start + size), patience });
      start += size;
    }
    return tasks;
  }
}
