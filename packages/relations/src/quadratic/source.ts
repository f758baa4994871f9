import type { Field, PrimeIdeal } from "@buchmann/field";
import type { Control } from "@buchmann/runtime";
import type { RelationSource, SearchParameters } from "../types.ts";
import { Collector } from "./collector.ts";
import { Columns } from "./columns.ts";
import { descend } from "./descend.ts";
import { digitsOf, largePrimesFor } from "./parameters.ts";
import type { Search } from "./siever.ts";

/**
 * Relations in a quadratic field by the self-initialising quadratic sieve. The ideal (a, h + ω) has the norm form
 * N(ax + h + ω)/a, whose smooth values give principal ideals that factor over the table.
 */
export function quadraticSieve(
  field: Field,
  table: readonly PrimeIdeal[],
  seed: number,
  control: Control,
  { largePrimes }: SearchParameters = {},
): RelationSource {
  const digits = digitsOf(field.discriminant);
  const search: Search = {
    columns: new Columns(field, table),
    digits,
    seed,
    control,
    byProducts: new Map(),
    families: 0,
    sieved: 0,
  };
  const collector = new Collector(search, largePrimes === false ? 0 : largePrimesFor(digits));
  return {
    collect: (request) => collector.collect(request),
    descend: (columns, _baseSize, onProgress) => descend(search, columns, onProgress),
    get candidates() {
      return search.sieved;
    },
    close: () => collector.close(),
  };
}
