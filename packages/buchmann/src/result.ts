import { type Enclosure, formatRange, productOf, toEnclosure } from "@buchmann/arith";
import {
  type Field,
  formatElement,
  type Integral,
  idealProduct,
  type NumberField,
  type PrimeIdeal,
  type Product,
  primeGenerator,
  twoElements,
} from "@buchmann/field";
import { Control, InputError } from "@buchmann/runtime";
import type { Solution } from "./driver.ts";
import { extendByDescents, spanningColumns } from "./group/classes.ts";
import { chooseGenerators, type Word } from "./group/generators.ts";
import type { ClassGroup, FactorBaseReport, PowerProduct } from "./types.ts";
import { expand, presentUnits, type Unit } from "./units/fundamental.ts";
import { generatingColumns } from "./working-base.ts";

/** What stands behind a `ClassGroup`. `group` is on the coordinates of the generators. */
export interface Computation extends Omit<Solution, "units"> {
  /** Generator i is the class of words[i]. It is printed as that prime ideal, or else as `idealProduct` reduces it. */
  readonly words: readonly Word[];
  readonly fundamentalUnits: readonly Unit[];
}

const computations = new WeakMap<ClassGroup, Computation>();

export function computationOf(group: ClassGroup): Computation {
  const computation = computations.get(group);
  if (computation === undefined) throw new InputError("expected a class group that classGroup returned");
  return computation;
}

/** Makes another view of a computation known to `computationOf`. */
export function withComputation<Group extends ClassGroup>(group: Group, computation: Computation): Group {
  computations.set(group, computation);
  return group;
}

/** Products as text. An element that several of them share is written once. */
export function formatProducts(K: Field, products: readonly Product[]): PowerProduct[] {
  const texts = new Map<Integral, string>();
  return products.map((product) =>
    product.map(([base, exponent]) => {
      const text = texts.get(base) ?? formatElement(K, base);
      texts.set(base, text);
      return [text, exponent] as const;
    }),
  );
}

function formatWord(K: Field, table: readonly PrimeIdeal[], word: Word): [string, string] {
  const factors = word.map(([column, exponent]): [PrimeIdeal, bigint] => [table[column], exponent]);
  const [[P, exponent]] = factors;
  const isPrime = factors.length === 1 && exponent === 1n;
  const [integer, element] = isPrime ? [P.p, primeGenerator(K, P)] : twoElements(K, idealProduct(K, factors).ideal);
  return [`${integer}`, formatElement(K, element)];
}

function reportBase({ collection: { base }, initialSize, group }: Computation): FactorBaseReport {
  const initial = Array.from({ length: initialSize }, (_, column) => column);
  return {
    criterion: base.generation.criterion,
    generatingBound: base.generation.bound,
    generatingSize: generatingColumns(base).length,
    bound: base.table.slice(0, base.size).reduce((most, { norm }) => Math.max(most, norm), 0),
    size: base.size,
    initialSize,
    initialGenerates: initialSize === base.size || spanningColumns(group, initial) !== undefined,
  };
}

function leastGeneratingBound({ collection: { base, descents }, group }: Computation): number {
  const ascending = generatingColumns(base).sort((a, b) => base.table[a].norm - base.table[b].norm);
  const last = spanningColumns(extendByDescents(group, descents), ascending)?.at(-1);
  return last === undefined ? 1 : base.table[last].norm;
}

/** The user's view of a solution. */
export async function present(
  field: NumberField,
  solution: Solution,
  digits: number,
  control: Control,
): Promise<ClassGroup> {
  const { K, collection, monitor } = solution;
  const { group, words } = await monitor.during("algebra", () => chooseGenerators(solution.group, control));
  const generators = await control.step(() => words.map((word) => formatWord(K, collection.base.table, word)));
  const fundamentalUnits = await monitor.during("units", () =>
    control.step(() => presentUnits(K, solution.units.basis())),
  );
  const computation = { ...solution, group, words, fundamentalUnits };
  return assemble(field, computation, generators, formatRange(solution.regulator, digits + 2));
}

/** The user's view of a computation whose generators and units are chosen. */
export function assemble(
  field: NumberField,
  computation: Computation,
  generators: ClassGroup["generators"],
  regulator: Enclosure,
): ClassGroup {
  const { K, collection, monitor, verdict, group, fundamentalUnits } = computation;
  let units: readonly PowerProduct[] | undefined;

  const result: ClassGroup = {
    field,
    classNumber: productOf(group.invariants),
    invariants: [...group.invariants],
    generators,
    regulator,
    rootsOfUnity: K.rootsOfUnity,
    torsionGenerator: formatElement(K, K.torsionGenerator),
    get units() {
      units ??= formatProducts(
        K,
        fundamentalUnits.map(({ product }) => product),
      );
      return units;
    },
    assumes: [...new Set([...verdict.assumes, ...collection.base.generation.assumes, ...K.assumes])],
    halting: {
      method: verdict.method,
      cutoff: verdict.cutoff,
      logHR: toEnclosure(verdict.logHR),
      index: monitor.indices[monitor.indices.length - 1],
    },
    factorBase: reportBase(computation),
    statistics: {
      candidates: collection.candidates,
      relations: collection.relations.length,
      matrix: { rows: collection.lattice.rowCount, columns: collection.lattice.columnCount },
      core: collection.lattice.core,
      milliseconds: monitor.milliseconds,
      indices: monitor.indices,
    },
    expandedUnits: (options) =>
      new Control(options).run(() => fundamentalUnits.map((unit) => formatElement(K, expand(K, unit)))),
    leastGeneratingBound: () => leastGeneratingBound(computation),
  };
  computations.set(result, computation);
  return result;
}
