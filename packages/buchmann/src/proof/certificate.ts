import type { Certificate, StoredProduct } from "@buchmann/certificate";
import type { Integral } from "@buchmann/field";
import type { Relation } from "@buchmann/relations";
import { Control, ensure, poll, type RunOptions } from "@buchmann/runtime";
import { type Computation, computationOf } from "../result.ts";
import type { ClassGroup } from "../types.ts";
import { chainOf } from "./chain.ts";
import { Ledger, storeInteger } from "./ledger.ts";
import { loadedFrom } from "./stored.ts";

/** The units as they are printed. A base that comes from no relation is a unit itself, so it has no factors. */
function storeUnits(ledger: Ledger, { collection, fundamentalUnits }: Computation): StoredProduct[] {
  const origins = new Map<Integral, readonly [Relation, number]>();
  for (const relation of collection.relations) {
    for (const [i, { coordinates }] of relation.elements.entries()) origins.set(coordinates, [relation, i]);
  }
  return fundamentalUnits.map(({ product }) => {
    poll();
    return product.map(([base, exponent]) => {
      const origin = origins.get(base);
      return [origin ? ledger.member(origin[0], origin[1]) : ledger.element(base, () => []), storeInteger(exponent)];
    });
  });
}

export async function certificate(group: ClassGroup, options?: RunOptions): Promise<Certificate> {
  const control = new Control(options);
  const computation = computationOf(group);
  const { K, collection, verdict, words } = computation;
  const origin = loadedFrom.get(collection);
  if (origin !== undefined) return JSON.parse(origin);
  const { table, size, generation } = collection.base;
  const essential = await collection.lattice.essentialRows();
  const descents = [...collection.descents].sort(([a], [b]) => a - b);

  const ledger = new Ledger(K);
  ledger.useTable(table);
  const proof = await control.step(() => {
    for (const P of [...table.slice(0, size), ...descents.map(([column]) => table[column])]) ledger.prime(P);
    return {
      relations: essential.map((row) => ledger.relation(collection.relations[row])),
      descents: descents.map(([, descent]) => {
        ensure(descent.powers.length === 1 && descent.powers[0] === 1, "a descent is a single element");
        return ledger.member(descent, 0);
      }),
      units: storeUnits(ledger, computation),
      chains: words.map((word) => chainOf(K, table, word)),
    };
  });
  return {
    format: "buchmann certificate",
    version: 1,
    polynomial: K.polynomial,
    degree: K.degree,
    signature: [...K.signature],
    discriminant: `${K.discriminant}`,
    classNumber: `${group.classNumber}`,
    classGroup: group.invariants.map(String),
    generators: group.generators.map(([integer, element]) => [integer, element]),
    regulator: { ...group.regulator },
    rootsOfUnity: group.rootsOfUnity,
    torsionGenerator: group.torsionGenerator,
    assumes: [...new Set([...verdict.assumes, ...generation.assumes, ...K.assumes])],
    proof: {
      discriminantPrimes: K.badPrimes.map(String),
      criterion: generation.criterion,
      bound: generation.bound,
      baseSize: size,
      ...ledger.stored,
      ...proof,
    },
  };
}
