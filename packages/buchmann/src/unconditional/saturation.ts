import { factorInteger } from "@buchmann/arith";
import { primesBetween } from "@buchmann/primes";
import { type Control, ensure, Session } from "@buchmann/runtime";
import { factorWord, generatorsOf } from "../ideals/factored.ts";
import { job } from "../jobs/saturate.ts";
import type { Computation } from "../result.ts";
import { primeRanges, saturationCost } from "./cost.ts";
import type { SaturationContext } from "./saturator.ts";

function unitMembers({ K, fundamentalUnits }: Computation): SaturationContext["members"] {
  const root = { product: [[K.torsionGenerator, 1n] as const], order: BigInt(K.rootsOfUnity) };
  return [root, ...fundamentalUnits.map(({ product }) => ({ product, order: 0n }))];
}

/** Proves that no prime up to the bound divides the index of the units. */
export async function saturateUnits(
  computation: Computation,
  bound: number,
  control: Control,
  onProgress?: (reached: number) => void,
): Promise<void> {
  const { K, fundamentalUnits } = computation;
  const units = fundamentalUnits.map(({ product }) => product);
  const ranges = [...primeRanges(bound, () => saturationCost(K, units))];
  function* batches() {
    for (const [from, to] of ranges) yield Array.from(primesBetween(from, to));
  }
  const session = new Session(job, { K, members: unitMembers(computation) }, control);
  try {
    let done = 0;
    for await (const [failed] of session.stream(batches())) {
      ensure(failed === undefined, `the units are saturated at ${failed}`);
      onProgress?.(ranges[done++][1] - 1);
    }
  } finally {
    session.close();
  }
}

/**
 * Proves that no class of prime order in the computed group is principal, and returns the primes concerned. If one were,
 * the units and the γᵢ with 𝔤ᵢ^dᵢ = (γᵢ), p | dᵢ, would be dependent modulo p-th powers.
 */
export async function saturateClasses(computation: Computation, control: Control): Promise<number[]> {
  const { K, words, group } = computation;
  if (group.invariants.length === 0) return [];
  const primes = (await factorInteger(group.invariants[0], control)).map(([p]) => Number(p));
  const powers = group.invariants.map((order, i) => factorWord(computation, words[i], order));
  const generators = await generatorsOf(computation, powers, control);
  const members = [
    ...unitMembers(computation),
    ...generators.map((product, i) => ({ product, order: group.invariants[i] })),
  ];
  const session = new Session(job, { K, members }, control);
  try {
    const [failed] = (await session.map(primes.map((p) => [p]))).flat();
    ensure(failed === undefined, `the relations are saturated at ${failed}`);
    return primes;
  } finally {
    session.close();
  }
}
