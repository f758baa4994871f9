import { type Family, type Hit, type SieveTuning, sieveJob } from "@buchmann/arith";
import { type Control, Session } from "@buchmann/runtime";
import type { Columns } from "./columns.ts";
import { familiesPerInput } from "./parameters.ts";

/** Inputs handed out at once. The next ones depend on what these bring, so it cannot depend on the workers. */
const INPUTS_PER_BATCH = 32;

/** What all searches in one field share. */
export interface Search {
  readonly columns: Columns;
  readonly digits: number;
  readonly seed: number;
  readonly control: Control;
  /** For primes of the table beyond the base: a hit, met on the way, in which that is the only large prime. */
  readonly byProducts: Map<number, Hit>;
  /** Running counts of families and of values. */
  families: number;
  sieved: number;
}

/** The sieve, on all threads, over the first `size` columns. */
export class Siever {
  /** The position in the sieve's base of each odd prime. */
  readonly positions: ReadonlyMap<number, number>;
  /** The most families in a batch. */
  readonly batchSize: number;
  private readonly session;

  constructor(
    private readonly search: Search,
    readonly size: number,
    tune: (primes: readonly number[]) => SieveTuning,
  ) {
    const { columns, seed, control, digits } = search;
    const odd = columns.sieved(size).filter((column) => columns.table[column].p !== 2);
    const primes = odd.map((column) => columns.table[column].p);
    const roots = odd.map((column) => columns.root(column));
    const { trace, norm } = columns;
    this.positions = new Map(primes.map((p, i) => [p, i]));
    this.batchSize = INPUTS_PER_BATCH * familiesPerInput(digits);
    this.session = new Session(sieveJob, { trace, norm, primes, roots, seed, tuning: tune(primes) }, control);
  }

  /** The hits of new families of these kinds, an input at a time. */
  async *sieve(kinds: readonly Omit<Family, "serial">[]): AsyncGenerator<Hit[]> {
    const families = kinds.map((kind) => ({ ...kind, serial: this.search.families++ }));
    const share = familiesPerInput(this.search.digits);
    const inputs: Family[][] = [];
    for (let from = 0; from < families.length; from += share) inputs.push(families.slice(from, from + share));
    for await (const { hits, sieved } of this.session.stream(inputs)) {
      this.search.sieved += sieved;
      yield hits;
    }
  }

  close(): void {
    this.session.close();
  }
}
