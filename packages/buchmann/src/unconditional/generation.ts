import { doubleEmbeddings } from "@buchmann/field";
import { latticeOfPrime, rangeDescentJob } from "@buchmann/relations";
import { type Control, ensure, Session } from "@buchmann/runtime";
import { factorIdeal } from "../ideals/factored.ts";
import type { Computation } from "../result.ts";
import { generatingColumns } from "../working-base.ts";
import { descentCost, primeRanges } from "./cost.ts";

/**
 * Proves that every prime ideal of norm at most `bound` lies in the group that the working base generates, by induction
 * on the norm. It starts where the relations that were found under GRH end: those are exact, and assume nothing.
 */
export async function proveGeneration(
  computation: Computation,
  bound: number,
  control: Control,
  onProgress?: (reached: number) => void,
): Promise<void> {
  const { K, collection } = computation;
  const { base, descents } = collection;
  const known = base.generation.bound;
  ensure(
    base.reach >= known && generatingColumns(base).every((column) => column < base.size || descents.has(column)),
    "each prime ideal up to the generating bound has a relation",
  );
  if (bound <= known) return;
  const ranges = [...primeRanges(bound, (p) => descentCost(K.degree, p))];
  const session = new Session(rangeDescentJob, { K, places: doubleEmbeddings(K), known, bound }, control);
  try {
    let done = 0;
    for await (const resisting of session.stream(ranges)) {
      for (const P of resisting) await factorIdeal(computation, latticeOfPrime(K, P), control);
      onProgress?.(ranges[done++][1] - 1);
    }
  } finally {
    session.close();
  }
}
