import { invertSmall, modSmall, residuesOf } from "@buchmann/arith";
import {
  exceptionalProduct,
  isSamePrime,
  type StoredElement,
  type StoredElements,
  type StoredInteger,
  type StoredPrime,
  type StoredProduct,
} from "@buchmann/certificate";
import {
  type Field,
  formatElement,
  type Integral,
  type PrimeIdeal,
  primeGenerator,
  primesAbove,
  valuation,
} from "@buchmann/field";
import type { Relation, SmoothElement } from "@buchmann/relations";
import { ensure } from "@buchmann/runtime";
import { storedFactors } from "./stored.ts";

export function storeInteger(value: bigint): StoredInteger {
  const rounded = Number(value);
  return Number.isSafeInteger(rounded) ? rounded : `${value}`;
}

/** Writes prime ideals and factored elements in the stored form, each once, in the order in which they are met. */
export class Ledger {
  private readonly primes: StoredPrime[] = [];
  private readonly elements: StoredElement[] = [];
  private readonly primePositions = new Map<PrimeIdeal, number>();
  private readonly listed = new Map<number, PrimeIdeal[]>();
  private readonly elementPositions = new Map<Integral, number>();
  private readonly exceptional: bigint;
  private table: readonly PrimeIdeal[] = [];
  private above = new Map<number, PrimeIdeal[]>();

  constructor(private readonly K: Field) {
    this.exceptional = exceptionalProduct(K);
  }

  get stored(): StoredElements {
    const { K, primes, elements } = this;
    return { basis: K.table[0].map((element) => formatElement(K, element)), primes, elements };
  }

  /** Sets the table that the columns of relations refer to. */
  useTable(table: readonly PrimeIdeal[]): void {
    if (table === this.table) return;
    this.table = table;
    this.above = new Map();
    for (const P of table) this.above.get(P.p)?.push(P) ?? this.above.set(P.p, [P]);
  }

  /** The position of a prime ideal, which may come as several objects. */
  prime(P: PrimeIdeal): number {
    let position = this.primePositions.get(P);
    if (position === undefined) {
      const listed = this.listed.get(P.p) ?? [];
      const same = listed.find((Q) => isSamePrime(P, Q));
      position = same ? this.prime(same) : this.primes.push([P.p, this.nameOf(P)]) - 1;
      this.listed.set(P.p, [...listed, P]);
      this.primePositions.set(P, position);
    }
    return position;
  }

  /** The position of an element. `factorize` gives its prime ideals, with repeats, if it is new. */
  element(coordinates: Integral, factorize: () => PrimeIdeal[]): number {
    let position = this.elementPositions.get(coordinates);
    if (position === undefined) {
      const factors = (storedFactors(coordinates) ?? factorize()).map((P) => this.prime(P));
      position = this.elements.push([coordinates.map(storeInteger), factors.sort((a, b) => a - b)]) - 1;
      this.elementPositions.set(coordinates, position);
    }
    return position;
  }

  relation(relation: Relation): StoredProduct {
    return relation.powers.map((power, i) => [this.member(relation, i), power]);
  }

  /** The position of element i of a relation. */
  member({ elements, powers, columns, exponents }: Relation, i: number): number {
    return this.element(elements[i].coordinates, () => {
      if (powers.length > 1 || powers[0] !== 1) return this.factorize(elements[i]);
      const factors: PrimeIdeal[] = [];
      for (let j = 0; j < columns.length; j++)
        for (let k = 0; k < exponents[j]; k++) factors.push(this.table[columns[j]]);
      return factors;
    });
  }

  /** A relation does not record the large primes that cancelled in it, so they are found again. */
  private factorize({ coordinates, primes }: SmoothElement): PrimeIdeal[] {
    const factors: PrimeIdeal[] = [];
    for (const p of new Set(primes)) {
      const before = factors.length;
      for (const P of this.above.get(p) ?? primesAbove(this.K, p)) {
        for (let k = valuation(this.K, P, coordinates); k > 0; k--) factors.push(P);
      }
      ensure(factors.length > before, "each prime of a norm lies below a known factor");
    }
    return factors;
  }

  /** The residue of the user's root where that names the ideal, and otherwise a second generator. */
  private nameOf(P: PrimeIdeal): StoredPrime[1] {
    const { K } = this;
    const { p, residues } = P;
    if (P.f > 1 || K.degree === 1 || this.exceptional % BigInt(p) === 0n) return primeGenerator(K, P).map(storeInteger);
    const theta = residuesOf(K.powers[1], p).reduce((sum, c, i) => modSmall(sum + c * residues[i], p), 0);
    return K.scale === 1n ? theta : modSmall(theta * invertSmall(Number(K.scale % BigInt(p)), p), p);
  }
}
