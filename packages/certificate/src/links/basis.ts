import { abs, combineRows, determinant, entryBits } from "@buchmann/arith";
import { type Field, type Integral, parseElement } from "@buchmann/field";
import { LIMITS } from "../format.ts";
import { brief, readEach, readInteger, readText, readTuple, reject } from "../read.ts";

/** Reads coordinates on the document's basis, and gives them on the field's own. */
export type CoordinateReader = (value: unknown) => Integral;

/** The document's basis spans the maximal order exactly when the change to ours is integral with determinant ±1. */
export function checkBasis(K: Field, basis: unknown): CoordinateReader {
  const change = readEach(readTuple(basis, "basis", K.degree), "basis", (entry) => {
    const { numerator, denominator } = parseElement(K, readText(entry, "an element"));
    if (denominator !== 1n) reject("the element is not an algebraic integer");
    if (entryBits([numerator]) > Math.ceil(LIMITS.basisDigits / Math.log10(2))) {
      reject(`its coordinates on a reduced basis are past the limit of ${LIMITS.basisDigits} digits`);
    }
    return numerator;
  });
  const isOurs = change.every((row, i) => row.every((c, j) => c === (i === j ? 1n : 0n)));
  const index = isOurs ? 1n : abs(determinant(change));
  if (index === 0n) reject("the basis is linearly dependent");
  if (index !== 1n) reject(`the basis does not span the maximal order: it has index ${brief(index)}`);
  return (value) => {
    const list = readTuple(value, "the coordinates", K.degree);
    const coordinates: bigint[] = [];
    for (let i = 0; i < list.length; i++) coordinates.push(readInteger(list[i], "a coordinate"));
    return isOurs ? coordinates : combineRows(coordinates, change);
  };
}
