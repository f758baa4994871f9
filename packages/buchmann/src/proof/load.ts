import { entryBits, imagesUnder, type Presentation, toEnclosure } from "@buchmann/arith";
import { classOfWord, type Established, establish, isRefusal } from "@buchmann/certificate";
import { wrapField } from "@buchmann/field";
import type { SearchPlan } from "@buchmann/relations";
import { Control, InputError, type RunOptions } from "@buchmann/runtime";
import { Collection } from "../collection.ts";
import { wordFor } from "../group/generators.ts";
import { Monitor } from "../monitor.ts";
import { assemble } from "../result.ts";
import type { ClassGroup } from "../types.ts";
import type { Unit } from "../units/fundamental.ts";
import { loadedFrom, toRelation } from "./stored.ts";

const NO_SEARCH: SearchPlan = {
  tableReach: 1,
  open: () => Promise.reject(new Error("internal error: a loaded computation has nothing to search for")),
};

/** The relations and descents as a finished search would have left them. */
function collectionOf(proved: Established, monitor: Monitor, control: Control): Collection {
  const { K, primes, baseSize: size, descents, generation } = proved;
  const table = primes.slice(0, size + descents.length);
  const ascends = table.every((P, i) => i === 0 || table[i - 1].norm <= P.norm);
  const base = { table, reach: generation.bound, size, chosen: ascends ? [] : table.slice(0, size), generation };
  const collection = new Collection(K, base, { plan: NO_SEARCH, seed: 1, surplus: undefined, monitor, control });
  collection.lattice = proved.lattice;
  for (const relation of proved.relations) collection.relations.push(toRelation(relation, primes));
  descents.forEach((element, k) => {
    collection.descents.set(size + k, toRelation({ ...element, members: [element], powers: [1] }, primes));
  });
  return collection;
}

/** The group on the coordinates of the certificate's generators. */
async function onGenerators({ group, words }: Established, control: Control): Promise<Presentation> {
  const { invariants } = group;
  if (invariants.length === 0) return group;
  const generators = { invariants, images: words.map((word) => classOfWord(group, word)) };
  const inverse: bigint[][] = [];
  for (const i of invariants.keys()) {
    const exponents = new Map(await wordFor(generators, i, control));
    inverse.push(invariants.map((_, j) => exponents.get(j) ?? 0n));
  }
  return { invariants, images: await control.step(() => imagesUnder({ invariants, images: inverse }, group.images)) };
}

function unitsOf({ units: { products, exponents, logarithms } }: Established): Unit[] {
  const { logs } = logarithms.of(exponents, entryBits(exponents) + 72);
  const dropped = BigInt(logarithms.bits - 48);
  return products.map((product, i) => {
    const atEveryPlace = [...logs[i], -logs[i].reduce((sum, log) => sum + log, 0n)];
    return { product, logs: atEveryPlace.map((log) => Number(log >> dropped) / 2 ** 48) };
  });
}

export async function loadClassGroup(source: unknown, options?: RunOptions): Promise<ClassGroup> {
  const control = new Control(options);
  const proved = await establish(source, control).catch((error) => {
    if (!isRefusal(error) || control.signal?.aborted) throw error;
    throw new InputError(`the certificate is not valid: ${error.message}`);
  });
  const { K, certificate, words, regulator, verdict, baseSize } = proved;
  const monitor = new Monitor();
  monitor.answered(toEnclosure(verdict.logIndex.exp()));
  const collection = collectionOf(proved, monitor, control);
  loadedFrom.set(collection, typeof source === "string" ? source.trimStart() : JSON.stringify(certificate));
  const group = await onGenerators(proved, control);
  const fundamentalUnits = await control.step(() => unitsOf(proved));
  const computation = {
    K,
    collection,
    initialSize: baseSize,
    group,
    regulator,
    verdict,
    monitor,
    words,
    fundamentalUnits,
  };
  const generators = certificate.generators.map(([integer, element]) => [integer, element] as const);
  return assemble(wrapField(K), computation, generators, { ...certificate.regulator });
}
