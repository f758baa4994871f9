import { RelationLattice, type Rows } from "@buchmann/arith";
import { type Field, unitRank } from "@buchmann/field";
import type { Relation, RelationSource, SearchPlan } from "@buchmann/relations";
import type { Control } from "@buchmann/runtime";
import type { Monitor } from "./monitor.ts";
import { generatingColumns, resize, type WorkingBase } from "./working-base.ts";

/** Rounds in a row without progress, after which the base is enlarged. */
const STALLS_BEFORE_ENLARGING = 4;

export interface CollectionSettings {
  readonly plan: SearchPlan;
  readonly seed: number;
  readonly surplus: number | undefined;
  readonly monitor: Monitor;
  readonly control: Control;
}

/** The relations found so far, over a working base that grows whenever it is in the way. */
export class Collection {
  /** On the working base. The list only grows. */
  readonly relations: Relation[] = [];
  /** For generating columns beyond the base: the relation that expresses each by lower columns. */
  readonly descents = new Map<number, Relation>();
  lattice: RelationLattice;
  private source: RelationSource | undefined;
  private earlierCandidates = 0;
  /** Columns without a pivot. */
  private missing: number[];
  private images: (() => Rows) | undefined;
  private stalls = 0;

  constructor(
    private readonly K: Field,
    public base: WorkingBase,
    private readonly settings: CollectionSettings,
  ) {
    this.lattice = new RelationLattice(base.size, settings.control);
    this.missing = Array.from({ length: base.size }, (_, column) => column);
  }

  get candidates(): number {
    return this.earlierCandidates + (this.source?.candidates ?? 0);
  }

  /** Relations beyond the number of columns that a first attempt should have. More of them make smaller units. */
  get spare(): number {
    const rank = unitRank(this.K);
    return rank + (this.settings.surplus ?? Math.min(24, 6 + (rank >> 1) + (this.base.size >> 5)));
  }

  /** Adds relations until they have full rank on a base that is proved to generate. Adds some even if they had. */
  async grow(madeProgress: boolean): Promise<void> {
    const { monitor } = this.settings;
    this.stalls = madeProgress ? 0 : this.stalls + 1;
    for (;;) {
      if (this.stalls >= STALLS_BEFORE_ENLARGING) await this.enlarge(Math.ceil(1.3 * this.base.size) + 2);
      const isEnough = await monitor.during("relations", () => this.collect());
      if (!isEnough) {
        this.stalls += 2;
        continue;
      }
      const unproved = await monitor.during("generation", () => this.descend());
      if (unproved !== undefined) {
        await this.enlarge(unproved + 1);
        continue;
      }
      const before = this.missing.length;
      this.missing = await monitor.during("algebra", () =>
        this.lattice.add(this.relations.slice(this.lattice.rowCount)),
      );
      if (this.missing.length === 0) return;
      this.stalls = this.missing.length < before ? 0 : this.stalls + 1;
    }
  }

  /** The quotient of the free group on the base by the relations, whose order ĥ is a multiple of h. */
  async quotient(): Promise<{ invariants: readonly bigint[]; images: () => Rows }> {
    const quotient = await this.settings.monitor.during("algebra", () => this.lattice.quotient());
    this.images = quotient.images;
    return quotient;
  }

  close(): void {
    this.earlierCandidates = this.candidates;
    this.source?.close();
    this.source = undefined;
  }

  private async openSource(): Promise<RelationSource> {
    const { plan, seed, control } = this.settings;
    // A source that replaces another must not find the same relations again.
    this.source ??= await plan.open(this.base.table, seed - 7919 * this.relations.length, control);
    return this.source;
  }

  /** Returns whether the search delivered a fair part of what it was asked for. */
  private async collect(): Promise<boolean> {
    if (this.K.degree === 1) return true;
    const { relations, missing, stalls } = this;
    const baseSize = this.base.size;
    if (baseSize === 0) return false;
    const have = relations.length;
    // The last attempt on a base aims at every column again, in case one of them is all that is in the way.
    const isLastAttempt = stalls === STALLS_BEFORE_ENLARGING - 1 && missing.length === 0;
    const more = isLastAttempt ? baseSize + 2 : missing.length + 3 + (this.spare >> 2) + 2 * stalls;
    const count = have === 0 ? baseSize + this.spare : Math.max(baseSize + this.spare - have, more);
    const onProgress = (found: number) => this.settings.monitor.report("relations", have + found, have + count);
    const targets = missing.length > 0 ? missing : this.rarestColumns(count - 2);
    const found = await (await this.openSource()).collect({ baseSize, targets, count, stalls, onProgress });
    for (const relation of found) relations.push(relation);
    return 2 * found.length >= count;
  }

  /**
   * Where a last small index most often hides: among columns that few relations meet just once, and, as far as ĥ is to blame,
   * whose class is not yet known to be trivial.
   */
  private rarestColumns(count: number): number[] {
    const weights = new Array<number>(this.base.size).fill(0);
    for (const { columns, exponents } of this.relations) {
      for (let j = 0; j < columns.length; j++) if (Math.abs(exponents[j]) === 1) weights[columns[j]]++;
    }
    const rarest = [...weights.keys()].sort((a, b) => weights[a] - weights[b] || b - a);
    const images = this.images?.() ?? [];
    const suspects = rarest.filter((column) => images[column]?.some((x) => x !== 0n)).slice(0, count);
    return [...new Set([...suspects, ...rarest])].slice(0, count).sort((a, b) => a - b);
  }

  /** Expresses the generating columns beyond the base by lower ones. Returns the highest that resisted, if any. */
  private async descend(): Promise<number | undefined> {
    const { base, descents } = this;
    const open = generatingColumns(base).filter((column) => column >= base.size && !descents.has(column));
    if (open.length === 0) return undefined;
    const onProgress = (done: number) => this.settings.monitor.report("generation", done, open.length);
    const proofs = await (await this.openSource()).descend(open, base.size, onProgress);
    proofs.forEach((relation, i) => {
      if (relation !== undefined) descents.set(open[i], relation);
    });
    return open.findLast((column) => !descents.has(column));
  }

  private async enlarge(size: number): Promise<void> {
    const { plan, monitor, control } = this.settings;
    const before = this.base;
    this.base = await monitor.during("factorbase", () => resize(this.K, before, size, plan, control));
    if (this.base.table !== before.table) this.close();
    for (let column = before.size; column < size; column++) {
      const descent = this.descents.get(column);
      if (descent === undefined) this.missing.push(column);
      else this.relations.push(descent);
      this.descents.delete(column);
    }
    this.lattice = new RelationLattice(size, control);
    this.images = undefined;
    this.stalls = 0;
  }
}
