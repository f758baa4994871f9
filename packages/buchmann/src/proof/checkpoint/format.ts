// Version 1 of the checkpoint format, which docs/checkpoints.md defines. It must open for ever.
import {
  brief,
  checkBasis,
  checkElements,
  checkPrimes,
  isObject,
  isRefusal,
  LIMITS,
  readEach,
  readJson,
  readList,
  readObject,
  readRelation,
  readSmall,
  readText,
  reject,
  type StoredElements,
  type StoredProduct,
} from "@buchmann/certificate";
import type { Field, PrimeIdeal } from "@buchmann/field";
import type { Relation } from "@buchmann/relations";
import { InputError } from "@buchmann/runtime";
import { isPolynomialOf, toRelation } from "../stored.ts";

const FORMAT = "buchmann checkpoint";

export interface CheckpointData extends StoredElements {
  readonly polynomial: string;
  /** The greatest size that the working base has had. */
  readonly baseSize: number;
  readonly relations: readonly StoredProduct[];
}

/** A checkpoint whose relations have been proved again. Their columns are positions in `primes`. */
export interface Saved {
  readonly baseSize: number;
  readonly primes: readonly PrimeIdeal[];
  readonly relations: readonly Relation[];
}

export const NOTHING_SAVED: Saved = { baseSize: 0, primes: [], relations: [] };

/** FNV-1a, 32 bits. It only detects damage: no result rests on it. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function writeCheckpoint(data: CheckpointData): string {
  const body = JSON.stringify(data);
  return `{"format":"${FORMAT}","version":1,"checksum":"${checksumOf(body)}","data":${body}}\n`;
}

function readSaved(K: Field, text: string): Saved | string {
  const document = readJson(text);
  if (!isObject(document) || document.format !== FORMAT) return "this is not a checkpoint";
  if (document.version !== 1) return "the checkpoint's version is not 1, the only one that this program knows";
  const { checksum, data } = readObject(document, "it", ["format", "version", "checksum", "data"]);
  const stored = readObject(data, "data", ["polynomial", "baseSize", "basis", "primes", "elements", "relations"]);
  // From the text as it stands: writing hostile data out again could overflow the stack.
  const body = text.slice(text.indexOf('"data":') + '"data":'.length, text.lastIndexOf("}"));
  if (checksumOf(body) !== checksum) reject("its checksum does not match");
  const polynomial = readText(stored.polynomial, "polynomial");
  if (!isPolynomialOf(K, polynomial)) return `the checkpoint is for another field, that of ${brief(polynomial)}`;

  const readCoordinates = checkBasis(K, stored.basis);
  const primes = checkPrimes(K, stored.primes, readCoordinates);
  const elements = checkElements(K, stored.elements, primes, readCoordinates);
  const relations = readEach(readList(stored.relations, "relations"), "relations", (entry) =>
    toRelation(readRelation(entry, elements), primes),
  );
  return { baseSize: readSmall(stored.baseSize, "baseSize", 0, LIMITS.baseSize), primes, relations };
}

export function readCheckpoint(K: Field, text: string): Saved {
  let saved: Saved | string;
  try {
    saved = readSaved(K, text);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    saved = `the checkpoint is damaged: ${error.message}`;
  }
  if (typeof saved === "string") throw new InputError(saved, { cause: "checkpoint" });
  return saved;
}
