import { mod, modSmall, mulModSmall, powModSmall, residuesOf } from "@buchmann/arith";
import type { Field, Integral, Product } from "@buchmann/field";
import { ensure } from "@buchmann/runtime";
import { residueMaps } from "./residue-maps.ts";

/** A product takes part at the primes that divide its `order`: at all of them if that is 0. */
export interface SaturationContext {
  readonly K: Field;
  readonly members: readonly { readonly product: Product; readonly order: bigint }[];
}

/** Auxiliary primes in a row that add nothing, after which the products are taken to be dependent. */
const PATIENCE = 80;

/** The logarithms of p-th roots of unity modulo q, to the base of one of them, by baby steps and giant steps. */
function discreteLogs(values: readonly number[], p: number, q: number): number[] {
  const base = values.find((value) => value !== 1);
  if (values.every((value) => value === 1 || value === base)) return values.map((value) => (value === 1 ? 0 : 1));
  const count = Math.min(p, Math.ceil(Math.sqrt((p * (values.length - 1)) / 2)));
  const babies = new Map<number, number>();
  for (let j = 0, power = 1; j < count; j++, power = mulModSmall(power, base as number, q)) babies.set(power, j);
  const giant = powModSmall(base as number, p - count, q);
  return values.map((value) => {
    for (let offset = 0, rest = value; ; offset += count, rest = mulModSmall(rest, giant, q)) {
      const j = babies.get(rest);
      if (j !== undefined) return (offset + j) % p;
      ensure(offset < p, "a character's values are p-th roots of unity");
    }
  });
}

/** Adds a vector to an echelon form modulo p, unless it is in its span. */
function extend(echelon: number[][], vector: number[], p: number): void {
  const rest = echelon.reduce((left, row) => {
    const pivot = row.findIndex((entry) => entry !== 0);
    return left.map((x, j) => modSmall(mulModSmall(x, row[pivot], p) - mulModSmall(row[j], left[pivot], p), p));
  }, vector);
  if (rest.some((entry) => entry !== 0)) echelon.push(rest);
}

/** Proves products independent modulo p-th powers, by the characters α ↦ α^((q − 1)/p) at prime ideals of norm q. */
export class Saturator {
  /** The coordinates of each base, where they are exact in doubles. */
  private readonly doubles = new Map<Integral, number[]>();

  constructor(private readonly context: SaturationContext) {
    for (const [base] of context.members.flatMap(({ product }) => product)) {
      const coordinates = base.map(Number);
      if (coordinates.every((x) => Math.abs(x) < 2 ** 52)) this.doubles.set(base, coordinates);
    }
  }

  /** True is proved. False means that no proof was found, which independent products all but never suffer. */
  isIndependentAt(p: number): boolean {
    const modulus = BigInt(p);
    // Exponents matter only modulo p.
    const products = this.context.members
      .filter(({ order }) => order % modulus === 0n)
      .map(({ product }) => product.map(([base, exponent]) => [base, Number(mod(exponent, modulus))] as const));
    const echelon: number[][] = [];
    const auxiliary = residueMaps(this.context.K, p);
    for (let idle = 0; echelon.length < products.length; ) {
      if (idle > PATIENCE) return false;
      const { q, maps } = auxiliary.next().value;
      const before = echelon.length;
      let isUsable = false;
      for (const map of maps) {
        if (echelon.length === products.length) break;
        const residues = products.map((product) => this.residueOf(product, map, q));
        if (residues.includes(0)) continue;
        isUsable = true;
        const values = residues.map((residue) => powModSmall(residue, (q - 1) / p, q));
        extend(echelon, discreteLogs(values, p, q), p);
      }
      if (isUsable) idle = echelon.length > before ? 0 : idle + 1;
    }
    return true;
  }

  /** 0 if the map vanishes on a factor. All factors share the squarings. */
  private residueOf(product: readonly (readonly [Integral, number])[], map: readonly number[], q: number): number {
    const byBit: number[] = [];
    for (const [base, exponent] of product) {
      const coordinates = this.doubles.get(base) ?? residuesOf(base, q);
      let residue = 0;
      for (let i = 0; i < map.length; i++) {
        residue = modSmall(residue + mulModSmall(modSmall(coordinates[i], q), map[i], q), q);
      }
      if (residue === 0) return 0;
      for (let bit = 0, rest = exponent; rest > 0; bit++, rest = Math.floor(rest / 2)) {
        if (bit === byBit.length) byBit.push(1);
        if (rest & 1) byBit[bit] = mulModSmall(byBit[bit], residue, q);
      }
    }
    return byBit.reduceRight((value, factor) => mulModSmall(mulModSmall(value, value, q), factor, q), 1);
  }
}
