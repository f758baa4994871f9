import { hermiteModulo, multiplyMatrices, scalarMatrix, transpose, triangularCoordinates } from "@buchmann/arith";
import { lowestTerms } from "../order/order.ts";
import type { Field, Ideal } from "../types.ts";
import { generatorMatrices } from "./ideal.ts";

export function multiplyIdeals(K: Field, I: Ideal, J: Ideal): Ideal {
  const [large, small] = I.rows[0][0] < J.rows[0][0] ? [J.rows, I.rows] : [I.rows, J.rows];
  const integer = small[0][0];
  const vectors = [
    ...large.map((row) => row.map((c) => c * integer)),
    ...generatorMatrices(K, small).flatMap((matrix) => multiplyMatrices(large, matrix)),
  ];
  const rows = hermiteModulo(vectors, large[0][0] * integer);
  return lowestTerms({ rows, denominator: I.denominator * J.denominator });
}

/** x lies in the inverse when its product with each generator is integral: the dual of their matrices' columns. */
export function invertIdeal(K: Field, I: Ideal): Ideal {
  const integer = I.rows[0][0];
  const multiples = scalarMatrix(K.degree, integer);
  const columns = hermiteModulo([multiples[0], ...generatorMatrices(K, I.rows).flatMap(transpose)], integer);
  const dual = transpose(multiples.map((row) => triangularCoordinates(columns, row)));
  const rows = hermiteModulo(dual, integer).map((row) => row.map((c) => c * I.denominator));
  return lowestTerms({ rows, denominator: integer });
}
