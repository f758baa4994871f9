import { entryBits, modSmall, nextSmallPrime, residuesOf } from "@buchmann/arith";
import { contains, type Field, type Integral, type PrimeIdeal, primeOfRoot, primesAbove } from "@buchmann/field";
import { poll } from "@buchmann/runtime";
import { LIMITS } from "../format.ts";
import { readEach, readList, readSmall, readTuple, reject } from "../read.ts";
import type { CoordinateReader } from "./basis.ts";

/** Its prime factors are those of the primitive polynomial's leading coefficient and discriminant. */
export const exceptionalProduct = (K: Field): bigint => K.scale * K.index * K.discriminant;

/** `small` is the field's monic polynomial in doubles, if it is below 2⁵¹ throughout. */
function primeWithRoot(K: Field, p: number, root: number, small: readonly number[] | undefined): PrimeIdeal {
  const theta = K.scale === 1n ? root : modSmall(root * Number(K.scale % BigInt(p)), p);
  const monic = small ?? residuesOf(K.monic, p);
  let value = 0;
  for (let i = monic.length - 1; i >= 0; i--) value = modSmall(value * theta + monic[i], p);
  if (value !== 0) reject(`${root} is not a root of the polynomial modulo ${p}`);
  return primeOfRoot(K, p, 1, theta);
}

function primeWithMember(K: Field, p: number, member: Integral): PrimeIdeal {
  const holders = primesAbove(K, p).filter((P) => contains(P, member));
  if (holders.length !== 1) reject(`${holders.length} prime ideals above ${p} hold the element, not exactly one`);
  return holders[0];
}

/** Residue maps are in echelon form, so equal ideals have equal ones. */
export const isSamePrime = (P: PrimeIdeal, Q: PrimeIdeal): boolean =>
  P.p === Q.p && P.f === Q.f && P.residues.every((c, i) => c === Q.residues[i]);

/** The listed prime ideals, proved to be prime and distinct. */
export function checkPrimes(K: Field, list: unknown, readCoordinates: CoordinateReader): PrimeIdeal[] {
  const exceptional = exceptionalProduct(K);
  const small = entryBits([K.monic]) <= 51 ? K.monic.map(Number) : undefined;
  const seen = new Map<number, PrimeIdeal[]>();
  return readEach(readList(list, "primes"), "primes", (entry, i) => {
    if (i % 16 === 0) poll();
    const pair = readTuple(entry, "a prime ideal", 2);
    const p = readSmall(pair[0], "p", 2, LIMITS.prime);
    const above = seen.get(p) ?? [];
    if (above.length === 0 && p > 2 && nextSmallPrime(p - 1) !== p) reject(`${p} is not a prime`);
    let P: PrimeIdeal;
    if (Array.isArray(pair[1])) P = primeWithMember(K, p, readCoordinates(pair[1]));
    else if (exceptional % BigInt(p) !== 0n) P = primeWithRoot(K, p, readSmall(pair[1], "the root", 0, p - 1), small);
    else reject(`${p} divides the polynomial's discriminant or leading coefficient, so a root names no ideal`);
    if (above.some((Q) => isSamePrime(P, Q))) reject(`a prime ideal above ${p} is listed twice`);
    above.push(P);
    seen.set(p, above);
    return P;
  });
}
