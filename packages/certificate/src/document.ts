import type { Assumption } from "@buchmann/field";
import { LIMITS } from "./format.ts";
import { isObject, readEach, readInteger, readJson, readList, readObject, reject } from "./read.ts";

const CLAIM_KEYS = [
  ...["format", "version", "polynomial", "degree", "signature", "discriminant", "classNumber", "classGroup"],
  ...["generators", "regulator", "rootsOfUnity", "torsionGenerator", "assumes", "proof"],
] as const;

const PROOF_KEYS = [
  ...["discriminantPrimes", "criterion", "bound", "baseSize", "basis", "primes", "elements"],
  ...["descents", "relations", "units", "chains"],
] as const;

/** The two objects of a certificate, with their values still unread. */
export function openCertificate(source: unknown) {
  const document = typeof source === "string" ? readJson(source) : source;
  if (!isObject(document) || document.format !== "buchmann certificate") {
    reject('this is not a certificate: it lacks "format": "buchmann certificate"');
  }
  if (document.version !== 1) reject("the certificate's version is not 1, the only one that this program knows");
  const claims = readObject(document, "the certificate", CLAIM_KEYS);
  return { claims, proof: readObject(claims.proof, "proof", PROOF_KEYS) };
}

export function readInvariants(claims: { readonly classGroup: unknown; readonly classNumber: unknown }): bigint[] {
  const list = readList(claims.classGroup, "classGroup", LIMITS.invariants);
  const invariants = readEach(list, "classGroup", (entry) => readInteger(entry, "an invariant"));
  if (invariants.some((order, i) => order < 2n || (i > 0 && invariants[i - 1] % order !== 0n))) {
    reject("classGroup must list invariant factors: largest first, each dividing the one before, without ones");
  }
  if (invariants.reduce((h, order) => h * order, 1n) !== readInteger(claims.classNumber, "classNumber")) {
    reject("classNumber is not the order of classGroup");
  }
  return invariants;
}

export function readAssumptions(value: unknown): Assumption[] {
  const list = readList(value, "assumes", 2);
  if (list[0] !== undefined && list[0] === list[1]) reject("assumes names one assumption twice");
  return readEach(list, "assumes", (entry) =>
    entry === "GRH" || entry === "BPSW" ? entry : reject('an assumption must be "GRH" or "BPSW"'),
  );
}
