// Version 1 of the format, which docs/certificate.md defines. It must open for ever: a change needs a new version.
import type { Enclosure } from "@buchmann/arith";
import type { Criterion } from "@buchmann/factorbase";
import type { Assumption } from "@buchmann/field";

/** A JSON number below 2⁵³ in size, or a decimal string. */
export type StoredInteger = number | string;

/** The ideal (p, x − root), or the one prime ideal above p that holds an element. */
export type StoredPrime = readonly [p: number, rootOrMember: number | readonly StoredInteger[]];

/** An algebraic integer, and the positions in `primes` of its prime factors: ascending, with repeats. */
export type StoredElement = readonly [coordinates: readonly StoredInteger[], factors: readonly number[]];

/** A product of powers of entries of `elements`. */
export type StoredProduct = readonly (readonly [element: number, exponent: StoredInteger])[];

/** Squares an ideal, then multiplies it by some prime ideals and by numerator/denominator. */
export type StoredStep = readonly [
  primes: readonly number[],
  numerator: readonly StoredInteger[],
  denominator: StoredInteger,
];

/** Factored elements. Certificates and checkpoints both refer to them by position. */
export interface StoredElements {
  /** The integral basis that all coordinates are on, in the user's root. */
  readonly basis: readonly string[];
  readonly primes: readonly StoredPrime[];
  readonly elements: readonly StoredElement[];
}

export interface Proof extends StoredElements {
  readonly discriminantPrimes: readonly string[];
  /** By this criterion, the prime ideals of norm at most `bound` generate the class group. */
  readonly criterion: Criterion;
  readonly bound: number;
  /** The base is the start of `primes`. */
  readonly baseSize: number;
  /** Element descents[k] expresses prime baseSize + k by earlier ones. */
  readonly descents: readonly number[];
  readonly relations: readonly StoredProduct[];
  readonly units: readonly StoredProduct[];
  /** For each generator, the steps that lead to it from the unit ideal. */
  readonly chains: readonly (readonly StoredStep[])[];
}

/** A class group and regulator with their proof, ready for `JSON.stringify`. */
export interface Certificate {
  readonly format: "buchmann certificate";
  readonly version: 1;
  readonly polynomial: string;
  readonly degree: number;
  readonly signature: readonly [real: number, complex: number];
  readonly discriminant: string;
  readonly classNumber: string;
  readonly classGroup: readonly string[];
  readonly generators: readonly (readonly [string, string])[];
  readonly regulator: Enclosure;
  readonly rootsOfUnity: number;
  readonly torsionGenerator: string;
  readonly assumes: readonly Assumption[];
  readonly proof: Proof;
}

/** What `verifyCertificate` found: the claims that it proved, or why it could not. */
export type Verdict =
  | ({ readonly valid: true } & Pick<Certificate, "polynomial" | "classGroup" | "regulator" | "assumes">)
  | { readonly valid: false; readonly reason: string };

/** A document past any of these is refused before the work that it asks for. They may be raised, but never lowered. */
export const LIMITS = {
  characters: 2 ** 26,
  /** Of any list without a limit of its own. */
  entries: 1_000_000,
  /** Of any integer. */
  digits: 2000,
  regulatorDigits: 12_000,
  /** Of an entry in the change from the stated basis to a reduced one. */
  basisDigits: 100,
  prime: 2 ** 26 - 1,
  bound: 10_000_000,
  baseSize: 16_000,
  /** Relations beyond the size of the base. */
  spareRelations: 2000,
  /** Of one element, with repeats; and of one step. */
  factors: 1000,
  /** Of an element, and of a prime ideal, in a relation. */
  relationExponent: 2 ** 16,
  /** In the determinant of the units' logarithms. */
  cancelledBits: 1024,
  invariants: 200,
  steps: 1000,
} as const;
