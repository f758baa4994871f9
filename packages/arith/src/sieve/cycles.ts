import { abs } from "../integer/index.ts";
import type { Hit } from "./types.ts";

/** Hits in an order in which each shares a large prime with the next; any left at the two ends are equal too. */
export type Cycle = readonly Hit[];

/**
 * Finds sets of hits in which each large prime occurs twice. A hit is an edge between its two large primes, with 1 for
 * a missing one; each edge that the spanning forest does not need closes one new cycle.
 */
export class CycleFinder {
  private readonly towardsRoot = new Map<number, Hit>();
  private readonly seen = new Set<bigint>();

  /** F(u) = F(−trace − u), and such twins count as one hit. */
  constructor(private readonly trace: bigint) {}

  /** The vertices from this one to its root. 1 is always a root. */
  private climb(start: number): number[] {
    const path = [start];
    for (let edge = this.towardsRoot.get(start); edge; edge = this.towardsRoot.get(path[path.length - 1])) {
      path.push(edge.large.find((p) => p !== path[path.length - 1]) ?? 1);
    }
    return path;
  }

  private edges(path: readonly number[]): Hit[] {
    return path.slice(0, -1).flatMap((vertex) => this.towardsRoot.get(vertex) ?? []);
  }

  /** The cycle that this hit closes, if any. A hit without large primes is one by itself, unless it is a repeat. */
  add(hit: Hit): Cycle | undefined {
    const key = abs(2n * hit.u + this.trace);
    if (this.seen.has(key)) return undefined;
    this.seen.add(key);

    const [left, right] = [this.climb(hit.large[0] ?? 1), this.climb(hit.large[1] ?? 1)];
    if (left.at(-1) === right.at(-1)) {
      while (left.length > 1 && left.at(-2) === right.at(-2)) {
        left.pop();
        right.pop();
      }
      return [...this.edges(left).reverse(), hit, ...this.edges(right)];
    }
    const hung = left.at(-1) === 1 || (right.at(-1) !== 1 && right.length < left.length) ? right : left;
    for (const [i, edge] of [hit, ...this.edges(hung)].entries()) this.towardsRoot.set(hung[i], edge);
    return undefined;
  }
}
