import { type Job, poll } from "@buchmann/runtime";
import { Sieve } from "../sieve/sieve.ts";
import type { Family, Harvest, SieveProblem } from "../sieve/types.ts";

/** Sieves a few families an input. */
export const job: Job<SieveProblem, Sieve, readonly Family[], Harvest> = {
  name: "arith/sieve",
  setup: (problem) => new Sieve(problem),
  run(sieve, families) {
    const before = sieve.sieved;
    const hits = families.flatMap((family) => {
      poll();
      return sieve.search(family);
    });
    return { hits, sieved: sieve.sieved - before };
  },
};
