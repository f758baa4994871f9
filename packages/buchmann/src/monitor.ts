import type { Enclosure } from "@buchmann/arith";
import type { Phase, Progress } from "./types.ts";

/** Keeps the time spent in each phase and the oracle's answers, and tells the caller's callback of both. */
export class Monitor {
  readonly milliseconds: Record<Phase, number> = {
    factorbase: 0,
    generation: 0,
    relations: 0,
    algebra: 0,
    units: 0,
    oracle: 0,
  };
  readonly indices: Enclosure[] = [];

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  report(phase: Phase, found = 0, needed = 0): void {
    this.onProgress?.({ phase, found, needed, index: this.indices.at(-1) });
  }

  async during<T>(phase: Phase, work: () => Promise<T>): Promise<T> {
    const start = performance.now();
    this.report(phase);
    const result = await work();
    this.milliseconds[phase] += performance.now() - start;
    return result;
  }

  answered(index: Enclosure): void {
    this.indices.push(index);
    this.report("oracle");
  }
}
