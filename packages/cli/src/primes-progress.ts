import type { ResidueProgress } from "@buchmann/residue";
import type { Run } from "./command.ts";

/** Shows how far a sum over the primes has come, if anybody is watching. */
export const primesProgress = ({ onProgress }: Run) =>
  onProgress &&
  (({ done, cutoff }: ResidueProgress) =>
    onProgress({ phase: "primes", found: Math.floor(done), needed: Math.ceil(cutoff) }));
