import {
  balancedShift,
  bitLength,
  entryBits,
  identityRows,
  inKernel,
  matrixProduct,
  type Range,
  type RelationLattice,
  type Rows,
  reduceFurther,
  type WeightedBasis,
} from "@buchmann/arith";
import { type Field, type Integral, LogarithmTable, unitRank } from "@buchmann/field";
import type { Relation } from "@buchmann/relations";
import { type Control, ensure } from "@buchmann/runtime";
import type { Unit } from "./fundamental.ts";

/** A unit whose logarithms are all below 2^−this is taken for a root of unity. A mistake would only lose a unit. */
const TORSION_BITS = 10;
/** Once the units that are left outweigh the change of basis by this many bits, they are independent and reduced. */
const SEPARATION_BITS = 12;

/** The units that dependencies between relations have given so far, as an LLL-reduced basis modulo roots of unity. */
export class UnitLattice {
  /** Each unit as a combination of the relations. */
  combinations: Rows = [];
  private readonly elements: Integral[] = [];
  private readonly positions = new Map<Integral, number>();
  /** For each relation, the positions of its elements. */
  private readonly members: number[][] = [];
  private readonly logarithms: LogarithmTable;

  /** @param relations A list that may grow. @param accuracy The bits of the regulator that will be wanted. */
  constructor(
    private readonly K: Field,
    private readonly relations: readonly Relation[],
    private readonly accuracy: number,
  ) {
    this.logarithms = new LogarithmTable(K, this.elements);
  }

  /** Takes in up to `limit` dependencies of the relations' lattice, and gives the regulator as it then stands. */
  async improve(lattice: RelationLattice, limit: number, control: Control): Promise<Range | undefined> {
    if (unitRank(this.K) > 0) await this.absorb(await lattice.dependencies(limit), control);
    return control.step(() => this.regulator());
  }

  /** Takes in the units that these dependencies stand for. */
  async absorb(dependencies: Rows, control: Control): Promise<void> {
    const candidates = [...this.combinations, ...dependencies];
    if (candidates.length === 0) return;
    const exponents = this.exponentsOf(candidates);
    const size = entryBits(exponents);
    const first = size + Math.max(size + 48, this.accuracy + 20);
    // Should no precision help, the units stay as they were, and the driver looks for other relations.
    const last = 16 * Math.max(first, this.logarithms.bits);
    for (let bits = first; bits <= last; bits = this.logarithms.bits + (bits >> 1)) {
      const { logs, errors } = await control.step(() => this.logarithms.of(exponents, bits));
      const change = await this.reduce(logs, entryBits([errors]), control);
      if (change === undefined) continue;
      const padded = candidates.map((row) => this.relations.map((_, i) => row[i] ?? 0n));
      this.combinations = matrixProduct(change, padded);
      return;
    }
  }

  /** The regulator R̂ of the basis, a proved multiple of R; undefined while the rank is not full. */
  regulator(): Range | undefined {
    if (this.combinations.length < unitRank(this.K)) return undefined;
    ensure(inKernel(this.combinations, this.relations), "each unit's valuations cancel");
    return this.logarithms.regulator(this.exponentsOf(this.combinations), this.accuracy);
  }

  /** The basis as products of powers. */
  basis(): Unit[] {
    const exponents = this.exponentsOf(this.combinations);
    const { logs } = this.logarithms.of(exponents, entryBits(exponents) + 72);
    const dropped = BigInt(this.logarithms.bits - 48);
    return exponents.map((row, i) => ({
      product: this.elements.flatMap((element, j) => (row[j] === 0n ? [] : [[element, row[j]] as const])),
      logs: withLastPlace(logs[i]).map((log) => Number(log >> dropped) / 2 ** 48),
    }));
  }

  /** The combinations of these logarithms that form a reduced basis of their span; undefined if they are too rough. */
  private async reduce(logs: Rows, errorBits: number, control: Control): Promise<Rows | undefined> {
    const [light, heavy] = [identityRows(logs.length), logs.map(withLastPlace)];
    const leastShift = errorBits + bitLength(BigInt(logs.length)) + 6;
    let basis: WeightedBasis = { light, heavy, shift: balancedShift(light, heavy) };
    do {
      basis = await control.step(() => reduceFurther(basis, leastShift));
      const sizes = basis.heavy.map((row) => entryBits([row]));
      const free = sizes.flatMap((size, i) => (size > this.logarithms.bits - TORSION_BITS ? [i] : []));
      const threshold = basis.shift + entryBits(basis.light) + SEPARATION_BITS;
      if (free.length <= unitRank(this.K) && free.every((i) => sizes[i] > threshold))
        return free.map((i) => basis.light[i]);
    } while (basis.shift > leastShift);
    return undefined;
  }

  /** Combinations of relations as exponents on their elements. */
  private exponentsOf(combinations: Rows): Rows {
    const { relations, elements, positions, members } = this;
    for (const relation of relations.slice(members.length)) {
      members.push(
        relation.elements.map(({ coordinates }) => {
          const position = positions.get(coordinates) ?? elements.push(coordinates) - 1;
          positions.set(coordinates, position);
          return position;
        }),
      );
    }
    return combinations.map((combination) => {
      const exponents = new Array<bigint>(elements.length).fill(0n);
      combination.forEach((multiple, i) => {
        if (multiple === 0n) return;
        const { powers } = relations[i];
        for (let j = 0; j < powers.length; j++) {
          exponents[members[i][j]] += powers[j] === 1 ? multiple : multiple * BigInt(powers[j]);
        }
      });
      return exponents;
    });
  }
}

/** A unit's logarithms sum to 0. */
const withLastPlace = (logs: readonly bigint[]): bigint[] => [...logs, -logs.reduce((sum, log) => sum + log, 0n)];
