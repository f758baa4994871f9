import type { SparseRow } from "@buchmann/arith";
import { type DoubleEmbeddings, Factorizer, type Field, type PrimeIdeal, toIntegers } from "@buchmann/field";
import { poll, Random } from "@buchmann/runtime";
import type { Relation } from "../types.ts";
import { logDiscriminant, logRadius } from "./geometry.ts";
import { SearchKernel } from "./kernel.ts";
import { apparentDegree } from "./subfields.ts";

export interface SearchContext {
  readonly K: Field;
  readonly places: DoubleEmbeddings;
  readonly table: readonly PrimeIdeal[];
  readonly seed: number;
  readonly candidatesPerIdeal: number;
}

/** One unit of search. Its outcome depends on nothing else but the context. */
export interface SearchTask {
  /** Names the task's stream of random numbers. */
  readonly serial: number;
  /** Columns, each of which should have exponent 1 in a relation. */
  readonly targets: readonly number[];
  readonly baseSize: number;
  /** "descend" wants only lower columns beside the target; the others want only the base. */
  readonly goal: "descend" | "collect" | "collect with large primes";
  /** Ideals to try for each target, on average, before giving up. */
  readonly patience: number;
  /** Ideals that share one random ideal and one set of weights. */
  readonly sharing: number;
  readonly stalls: number;
  /** Elements of lower degree over ℚ are passed over. */
  readonly leastDegree: number;
}

export interface SearchOutcome {
  /** One for each target. */
  readonly relations: readonly (Relation | undefined)[];
  /** Relations with exactly one column beyond the base, which is their first and has exponent 1. */
  readonly partials: readonly Relation[];
  readonly candidates: number;
}

/** An element's coordinate on 1 can be as large as its conjugates, and must stay below 2⁵³. */
const LARGEST_LOG_SIZE = 35;

/**
 * Searches for a target 𝔭 among the short vectors of 𝔭J, under random weights on the places. The anchor J is a random
 * product of base primes, large enough for the lattice to have no unusually short vector: those lie in subfields, or
 * are small multiples of one element, and would give the same few relations again and again.
 */
export class Searcher {
  private readonly kernel: SearchKernel;
  private readonly factorizer: Factorizer;
  private readonly oddPrimes: number[];
  /** The greatest norm among the columns up to each. */
  private readonly reach: number[] = [];
  private readonly logCovolume: number;
  private readonly logUnitRadius: number;
  private anchor: number[] = [];

  constructor(private readonly context: SearchContext) {
    const { K, places, table } = context;
    this.factorizer = new Factorizer(K, places.high, table);
    this.oddPrimes = [...new Set(table.map(({ p }) => p))].filter((p) => p > 2).sort((a, b) => a - b);
    this.kernel = new SearchKernel(K, places, this.oddPrimes);
    for (const { norm } of table) this.reach.push(Math.max(norm, this.reach.at(-1) ?? 0));
    this.logCovolume = logDiscriminant(K) / 2;
    this.logUnitRadius = logRadius(K, context.candidatesPerIdeal);
  }

  run(task: SearchTask): SearchOutcome {
    const random = new Random(this.context.seed, task.serial);
    const outcome = { relations: task.targets.map((): Relation | undefined => undefined), partials: [], candidates: 0 };
    const pending = task.targets.map((_, i) => i);
    this.kernel.load();
    this.chooseEarlyAbort(this.reach[Math.max(task.baseSize - 1, task.targets[0])]);
    for (let ideals = task.patience * pending.length, round = 0; pending.length > 0 && ideals > 0; round++) {
      poll();
      const group = pending.splice(0, task.sharing);
      const targets = group.map((i) => task.targets[i]);
      const ready = this.chooseAnchor(task, targets, round, random);
      for (const i of group) {
        if (ready) outcome.relations[i] = this.searchIdeal(task, task.targets[i], outcome);
        if (outcome.relations[i] === undefined) pending.push(i);
        ideals--;
      }
    }
    return outcome;
  }

  /** Passes on the share of the candidates for which trial division costs about as much as making them did. */
  private chooseEarlyAbort(bound: number): void {
    const making = 120 + 60 * this.context.K.degree;
    const dividing = this.trialCount(bound);
    this.kernel.exports.setEarlyAbort(
      Math.min(1, Math.sqrt(making / dividing)),
      Math.min(1, Math.sqrt((4 * making) / dividing)),
    );
  }

  private trialCount(bound: number): number {
    let [low, high] = [0, this.oddPrimes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.oddPrimes[middle] <= bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private chooseAnchor({ baseSize, stalls }: SearchTask, targets: number[], round: number, random: Random): boolean {
    const { K, table } = this.context;
    const { exports } = this.kernel;
    const [real, complex] = K.signature;
    // Weights lengthen the vectors, which a large field of low degree has little room for.
    const spread = Math.min(
      6,
      Math.max(0.5, (LARGEST_LOG_SIZE - this.logUnitRadius - 10) / 3),
      1.5 + 0.5 * stalls + 0.02 * round,
    );
    const weights = Array.from({ length: real + complex }, () => spread * (2 * random.fraction() - 1));
    const mean = weights.reduce((sum, weight, v) => sum + (v < real ? weight : 2 * weight), 0) / K.degree;
    this.kernel.setWeights(weights.map((weight) => weight - mean));
    exports.startIdeal();
    exports.reweigh(false);

    this.anchor = [];
    const choices = Math.min(baseSize, (40 << Math.min(stalls, 10)) + round);
    const least = 1 + random.below(2 + Math.min(stalls, 4));
    const logTarget = Math.log(this.reach[Math.max(...targets)]);
    const largestLogNorm = K.degree * (LARGEST_LOG_SIZE - this.logUnitRadius - spread) - logTarget;
    let logNorm = 0;
    for (let draws = 0; draws < 40; draws++) {
      const isBalanced = Math.log(exports.shortest()) > (this.logCovolume + logNorm) / K.degree - 0.7;
      if (this.anchor.length >= least && (isBalanced || this.anchor.length >= least + 12)) break;
      const column = random.below(choices);
      if (this.anchor.includes(column) || targets.includes(column)) continue;
      logNorm += Math.log(table[column].norm);
      if (logNorm > largestLogNorm) break;
      if (!this.kernel.multiplyBy(table[column])) return false;
      this.anchor.push(column);
    }
    exports.saveIdeal();
    return true;
  }

  private searchIdeal(task: SearchTask, target: number, outcome: { partials: Relation[]; candidates: number }) {
    const { K, places, table, candidatesPerIdeal } = this.context;
    const { kernel, reach } = this;
    const { exports } = kernel;
    exports.restoreIdeal();
    if (!kernel.multiplyBy(table[target])) return undefined;
    const known: number[] = [];
    for (const column of [target, ...this.anchor])
      for (let i = 0; i < table[column].f; i++) known.push(table[column].p);
    const idealNorm = known.reduce((product, p) => product * p, 1);
    const rest = idealNorm < 2 ** 53 ? 0n : known.reduce((product, p) => product * BigInt(p), 1n) - BigInt(idealNorm);
    exports.setIdealNorm(idealNorm, Number(rest));

    const limit = task.goal === "descend" ? target + 1 : task.baseSize;
    const outer = task.goal === "collect with large primes" ? table.length : limit;
    exports.setSmoothness(this.trialCount(reach[limit - 1]), reach[outer - 1]);
    const radius = Math.exp(this.logUnitRadius + Math.log(idealNorm) / K.degree);
    exports.beginEnumeration(Math.max(radius, 1.01 * exports.shortest()) ** 2, 2 * candidatesPerIdeal);

    let result: Relation | undefined;
    while (result === undefined && exports.nextSmooth()) {
      if (task.leastDegree > 1 && apparentDegree(K, places.high, kernel.found) < task.leastDegree) continue;
      const factors = known.slice();
      for (let i = exports.factorCount.value - 1; i >= 0; i--) factors.push(kernel.factors[i]);
      const row = this.factorizer.factor(kernel.found, factors, outer);
      if (row === undefined) continue;
      const { columns, exponents } = row;
      let beyond = 0;
      for (let j = 0; j < columns.length; j++) if (columns[j] >= limit) beyond++;
      if (beyond === 0 && exponents[columns.indexOf(target)] === 1) result = this.relationOf(row);
      else if (beyond === 1 && columns[0] >= limit && exponents[0] === 1) outcome.partials.push(this.relationOf(row));
    }
    outcome.candidates += exports.candidates.value;
    return result;
  }

  /** The relation of the element that the kernel has found. */
  private relationOf({ columns, exponents }: SparseRow): Relation {
    const primes: number[] = [];
    for (let j = columns.length - 1; j >= 0; j--) {
      const { p } = this.context.table[columns[j]];
      if (j === columns.length - 1 || p !== primes[primes.length - 1]) primes.push(p);
    }
    return { elements: [{ coordinates: toIntegers(this.kernel.found), primes }], powers: [1], columns, exponents };
  }
}
