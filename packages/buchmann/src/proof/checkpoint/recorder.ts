import type { StoredProduct } from "@buchmann/certificate";
import type { Field, PrimeIdeal } from "@buchmann/field";
import type { Relation } from "@buchmann/relations";
import type { CheckpointOptions } from "../../types.ts";
import { Ledger } from "../ledger.ts";
import { type Saved, writeCheckpoint } from "./format.ts";

/** During a search, each save is followed by this many times its own duration without one, and at least by the pause. */
const WORK_PER_SAVE = 10;
const LEAST_PAUSE_MILLISECONDS = 40;

/** Holds every relation of this run and of those before it, and hands them to `save` from time to time. */
export class Recorder {
  private readonly ledger: Ledger;
  private readonly relations: StoredProduct[];
  private readonly recorded = new Set<Relation>();
  private baseSize: number;
  /** The number of relations in the last text; −1 if there is none yet. */
  private savedCount: number;
  private nextSave = 0;
  private saving: Promise<void> = Promise.resolve();

  constructor(
    private readonly K: Field,
    saved: Saved,
    private readonly save: CheckpointOptions["save"],
  ) {
    this.ledger = new Ledger(K);
    for (const P of saved.primes) this.ledger.prime(P);
    this.relations = saved.relations.map((relation) => this.ledger.relation(relation));
    this.baseSize = saved.baseSize;
    this.savedCount = saved.relations.length || -1;
  }

  /** Whether it is time for `flush`. */
  get isDue(): boolean {
    return this.save !== undefined && Date.now() >= this.nextSave;
  }

  /** Takes in relations over a table. It may be given the same ones again. */
  record(relations: Iterable<Relation>, table: readonly PrimeIdeal[], baseSize: number): void {
    if (this.save === undefined) return;
    this.baseSize = Math.max(this.baseSize, baseSize);
    this.ledger.useTable(table);
    for (const relation of relations) {
      if (this.recorded.has(relation)) continue;
      this.relations.push(this.ledger.relation(relation));
      this.recorded.add(relation);
    }
  }

  /** Saves what is new, after any save that is under way. Once one has failed, so does every later call. */
  flush(): Promise<void> {
    this.nextSave = Infinity;
    this.saving = this.saving.then(async () => {
      const start = Date.now();
      const { K, ledger, relations, baseSize, save } = this;
      if (save !== undefined && this.savedCount < relations.length) {
        this.savedCount = relations.length;
        await save(writeCheckpoint({ polynomial: K.polynomial, baseSize, ...ledger.stored, relations }));
      }
      this.nextSave = Date.now() + Math.max(LEAST_PAUSE_MILLISECONDS, WORK_PER_SAVE * (Date.now() - start));
    });
    return this.saving;
  }
}
