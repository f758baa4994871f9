import type { DoubleEmbeddings, Field, PrimeIdeal } from "@buchmann/field";
import { instantiate, reserve } from "@buchmann/runtime";
import { wasm } from "../../generated/search.ts";

type Variable = { readonly value: number };

/** The exports of assembly/search. */
export interface SearchExports {
  readonly memory: WebAssembly.Memory;
  configure(degree: number, realPlaces: number, primeCount: number): number;
  preparePrimes(count: number): void;
  setSmoothness(count: number, limit: number): void;
  setEarlyAbort(first: number, second: number): void;
  startIdeal(): void;
  reweigh(precisely: boolean): number;
  intersect(p: number): number;
  shortest(): number;
  saveIdeal(): void;
  restoreIdeal(): void;
  setIdealNorm(upper: number, lower: number): void;
  beginEnumeration(squaredRadius: number, mostCandidates: number): void;
  nextSmooth(): number;
  readonly candidates: Variable;
  readonly factorCount: Variable;
  readonly factors: Variable;
  readonly found: Variable;
  readonly integralHigh: Variable;
  readonly integralLow: Variable;
  readonly primes: Variable;
  readonly residues: Variable;
  readonly weights: Variable;
}

let shared: SearchExports | undefined;
let loaded: SearchKernel | undefined;

/** A field's view of the thread's one search kernel. Synchronous work with it starts with `load`. */
export class SearchKernel {
  readonly exports: SearchExports;
  /** The coordinates of the element that `nextSmooth` found. */
  found = new Float64Array(0);
  /** The primes of its norm over that of the ideal, ascending and with repeats; there are `factorCount`. */
  factors = new Float64Array(0);
  private residues = new Float64Array(0);
  private weights = new Float64Array(0);

  constructor(
    private readonly K: Field,
    private readonly places: DoubleEmbeddings,
    private readonly oddPrimes: readonly number[],
  ) {
    shared ??= instantiate<SearchExports>(wasm);
    this.exports = shared;
  }

  load(): void {
    if (loaded === this) return;
    loaded = this;
    const { exports, places, oddPrimes } = this;
    const n = this.K.degree;
    const width = n + (n & 1);
    const bytes = exports.configure(n, this.K.signature[0], oddPrimes.length);
    reserve(exports.memory, bytes);
    const { buffer } = exports.memory;
    const heap = new Float64Array(buffer);
    const [high, low] = [exports.integralHigh.value / 8, exports.integralLow.value / 8];
    heap.fill(0, high, bytes / 8);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        heap[high + i * width + j] = places.high[i * n + j];
        heap[low + i * width + j] = places.low[i * n + j];
      }
    }
    new Uint32Array(buffer, exports.primes.value).set(oddPrimes);
    exports.preparePrimes(oddPrimes.length);
    this.found = new Float64Array(buffer, exports.found.value, n);
    this.factors = new Float64Array(buffer, exports.factors.value, 128);
    this.residues = new Float64Array(buffer, exports.residues.value, n);
    this.weights = new Float64Array(buffer, exports.weights.value, n);
  }

  /** Measures lengths by T₂, after place v is scaled by e^logWeights[v]. */
  setWeights(logWeights: readonly number[]): void {
    const [real] = this.K.signature;
    for (let j = 0; j < this.K.degree; j++) {
      this.weights[j] = j < real ? Math.exp(logWeights[j]) : Math.SQRT2 * Math.exp(logWeights[(j + real) >> 1]);
    }
  }

  /** Multiplies the current ideal by a prime that does not divide it. False if that went out of range. */
  multiplyBy({ p, f, residues }: PrimeIdeal): boolean {
    const n = this.K.degree;
    for (let row = 0; row < f; row++) {
      this.residues.set(f === 1 ? residues : residues.slice(row * n, (row + 1) * n));
      if (!this.exports.intersect(p)) return false;
    }
    return true;
  }
}
