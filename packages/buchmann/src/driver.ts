import { logOfInteger, logOfRange, type Presentation, productOf, type Range, toEnclosure } from "@buchmann/arith";
import { describeField, type Field } from "@buchmann/field";
import { planSearch, type SearchPlan } from "@buchmann/relations";
import { Oracle } from "@buchmann/residue";
import type { Control } from "@buchmann/runtime";
import { Collection } from "./collection.ts";
import { Monitor } from "./monitor.ts";
import type { ClassGroupOptions } from "./types.ts";
import { UnitLattice } from "./units/unit-lattice.ts";
import { chooseBase } from "./working-base.ts";

/** What the loop has proved when it halts. */
export interface Solution {
  readonly K: Field;
  readonly collection: Collection;
  readonly initialSize: number;
  /** The class group, with the class of each column of the working base. */
  readonly group: Presentation;
  readonly units: UnitLattice;
  readonly regulator: Range;
  readonly verdict: Awaited<ReturnType<Oracle["decide"]>>;
  readonly monitor: Monitor;
}

/** The bits of the regulator that give this many correct digits. */
export const accuracyFor = (digits = 20): number => Math.ceil(Math.max(digits, 6) * Math.log2(10)) + 5;

/**
 * Buchmann's algorithm. Relations of full rank on a base that generates give a multiple ĥ of h, and their
 * dependencies give units whose regulator R̂ is a multiple of R. The loop ends when the oracle proves ĥR̂ < 2hR.
 */
export async function solve(
  K: Field,
  options: ClassGroupOptions,
  control: Control,
  plan: SearchPlan = planSearch(K, options.search ?? {}, options.factorBase?.primes === undefined),
): Promise<Solution> {
  const monitor = new Monitor(options.onProgress);
  const oracle = new Oracle(describeField(K), options.method, control);
  const base = await monitor.during("factorbase", () => chooseBase(K, options.factorBase ?? {}, plan, control));
  const collection = new Collection(K, base, {
    plan,
    seed: options.seed ?? 1,
    surplus: options.search?.surplus,
    monitor,
    control,
  });
  const units = new UnitLattice(K, collection.relations, accuracyFor(options.digits));
  try {
    let [classNumber, regulator]: [bigint, Range | undefined] = [0n, undefined];
    for (let madeProgress = true, best = Infinity; ; ) {
      await collection.grow(madeProgress);
      const { invariants, images } = await collection.quotient();
      const rankBefore = units.combinations.length;
      // When ĥ has just fallen, the units may well have been right already.
      if (regulator === undefined || productOf(invariants) >= classNumber) {
        regulator = await monitor.during("units", () =>
          units.improve(collection.lattice, collection.spare + 16, control),
        );
      }
      classNumber = productOf(invariants);
      madeProgress = units.combinations.length > rankBefore;
      if (regulator === undefined) continue;

      const logProduct = logOfInteger(classNumber).plus(logOfRange(regulator));
      const verdict = await monitor.during("oracle", () => oracle.decide(logProduct));
      monitor.answered(toEnclosure(verdict.logIndex.exp()));
      if (verdict.halt) {
        const group = { invariants, images: control.run(images) };
        return { K, collection, initialSize: base.size, group, units, regulator, verdict, monitor };
      }
      madeProgress = logProduct.upper < best - 0.5;
      best = Math.min(best, logProduct.upper);
    }
  } finally {
    collection.close();
  }
}
