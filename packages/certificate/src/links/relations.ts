// Link 3: relations of full rank on the base give a group that maps onto the class group.
import { RelationLattice, type SparseRow } from "@buchmann/arith";
import { type Control, poll } from "@buchmann/runtime";
import { LIMITS } from "../format.ts";
import { readEach, readList, readSmall, readTuple, reject } from "../read.ts";
import type { FactoredElement } from "./elements.ts";

/** ∏ members[i]^powers[i], with the factorisation that follows from theirs. */
export interface CheckedRelation extends SparseRow {
  readonly members: readonly FactoredElement[];
  readonly powers: readonly number[];
}

/** The rank is tested modulo a prime, which may divide the index. Each test takes another. */
const RANK_TESTS = 3;

export function readRelation(value: unknown, elements: readonly FactoredElement[]): CheckedRelation {
  const most = LIMITS.relationExponent;
  const members: FactoredElement[] = [];
  const powers: number[] = [];
  for (const entry of readList(value, "a relation", LIMITS.factors)) {
    const pair = readTuple(entry, "a power", 2);
    members.push(elements[readSmall(pair[0], "the position of an element", 0, elements.length - 1)]);
    powers.push(readSmall(pair[1], "an exponent", -most, most));
  }
  if (members.length === 1 && powers[0] === 1) {
    return { members, powers, columns: members[0].columns, exponents: members[0].exponents };
  }
  poll();
  const sums = new Map<number, number>();
  members.forEach(({ columns, exponents }, i) => {
    for (let j = 0; j < columns.length; j++)
      sums.set(columns[j], (sums.get(columns[j]) ?? 0) + powers[i] * exponents[j]);
  });
  const columns: number[] = [];
  const exponents: number[] = [];
  sums.forEach((sum, column) => {
    if (sum === 0) return;
    if (Math.abs(sum) > most) reject(`the exponent of primes[${column}] is past the limit of ${most}`);
    columns.push(column);
    exponents.push(sum);
  });
  return { members, powers, columns, exponents };
}

export function checkRelations(list: unknown, baseSize: number, elements: readonly FactoredElement[]) {
  const isMet = new Uint8Array(baseSize);
  const relations = readEach(readList(list, "relations", baseSize + LIMITS.spareRelations), "relations", (entry) => {
    const relation = readRelation(entry, elements);
    for (const column of relation.columns) {
      if (column >= baseSize) reject(`primes[${column}] is outside the base, and does not cancel`);
      isMet[column] = 1;
    }
    return relation;
  });
  if (relations.length < baseSize || isMet.includes(0)) reject("the relations do not have full rank");
  return relations;
}

/** The lattice of the relations, which has full rank. */
export async function spanRelations(relations: readonly SparseRow[], baseSize: number, control: Control) {
  const lattice = new RelationLattice(baseSize, control);
  for (let test = 0; test < RANK_TESTS; test++) {
    if ((await lattice.add(test === 0 ? relations : [])).length === 0) return lattice;
  }
  return reject("the relations do not have full rank");
}
