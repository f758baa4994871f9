import { isPrime } from "@buchmann/arith";
import type { FieldDescription } from "@buchmann/primes";
import { Control, InputError, type RunOptions } from "@buchmann/runtime";
import { buildField } from "./build/build-field.ts";
import { cached } from "./cached.ts";
import { describeField } from "./describe.ts";
import { formatElement } from "./element/text.ts";
import { primeGenerator } from "./prime/generator.ts";
import { primesAbove } from "./prime/primes-above.ts";
import type { Assumption, Field } from "./types.ts";

export interface NumberFieldOptions extends RunOptions {
  /** Known prime factors of the polynomial's discriminant, for when it is too hard to factor. */
  readonly primes?: readonly bigint[];
}

/** A prime ideal in the factorisation of a rational prime p. */
export interface PrimeFactor {
  /** Two elements that generate the ideal, of which the first is p. */
  readonly generators: readonly [string, string];
  readonly ramificationIndex: number;
  readonly residueDegree: number;
}

/** A number field with its ring of integers. Elements are text, in terms of a root of `polynomial`. */
export interface NumberField extends FieldDescription {
  /** The defining polynomial as it was understood. */
  readonly polynomial: string;
  /** `["BPSW"]` if the ring of integers rests on a prime above 2⁶⁴ that was only tested; otherwise empty. */
  readonly assumes: readonly Assumption[];
  /** A basis of the ring of integers that starts with 1 and is LLL-reduced. */
  integralBasis(): string[];
  /** The prime ideals above a prime p < 2²⁶, by ascending residue degree. */
  primesAbove(p: number): PrimeFactor[];
}

const fields = new WeakMap<FieldDescription, Field>();

function checkPrime(p: number): void {
  if (!Number.isSafeInteger(p) || p < 2 || !isPrime(BigInt(p)))
    throw new InputError(`${String(p)} is not a prime number`);
}

/** The public face of a field. Always the same object. */
export const wrapField = cached(
  (K: Field) => K,
  (K): NumberField => {
    const wrapped: NumberField = Object.freeze({
      polynomial: K.polynomial,
      ...describeField(K),
      assumes: K.assumes,
      integralBasis: () => K.table[0].map((element) => formatElement(K, element)),
      async hasSubfield(other: FieldDescription, options?: RunOptions) {
        const small = fields.get(other);
        return small && (await import("./subfield/index.ts")).isSubfield(small, K, new Control(options));
      },
      primesAbove(p: number) {
        checkPrime(p);
        return primesAbove(K, p).map((P) => ({
          generators: [`${p}`, formatElement(K, primeGenerator(K, P))] as const,
          ramificationIndex: P.e,
          residueDegree: P.f,
        }));
      },
    });
    fields.set(wrapped, K);
    return wrapped;
  },
);

export function fieldOf(K: NumberField): Field {
  const field = fields.get(K);
  if (field === undefined) throw new InputError("expected a field that numberField returned");
  return field;
}

/**
 * The number field of an irreducible polynomial with rational coefficients.
 *
 * Rejects with an `InputError` if the text is unreadable, constant or reducible, and with a `LimitError` if the
 * discriminant cannot be factored.
 *
 * @example
 * const K = await numberField("x^3 - 11");
 * K.discriminant; // -3267n
 */
export async function numberField(polynomial: string, options: NumberFieldOptions = {}): Promise<NumberField> {
  if (typeof polynomial !== "string") throw new InputError('the polynomial must be a string, such as "x^3 - 11"');
  const { primes = [] } = options;
  if (!Array.isArray(primes) || primes.some((p) => typeof p !== "bigint")) {
    throw new InputError("primes must be an array of bigints");
  }
  return wrapField(await buildField(polynomial, new Control(options), primes));
}
