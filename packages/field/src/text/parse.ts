import { InputError, LimitError } from "@buchmann/runtime";
import { constant } from "./expand.ts";
import { closerOf, ExpressionReader } from "./expression.ts";
import { TEXT_LIMITS } from "./limits.ts";
import { cyclotomicPolynomial } from "./named-fields.ts";
import { shorten, type Token, tokenize } from "./tokens.ts";
import type { ParsedPolynomial, RationalPolynomial } from "./types.ts";
import { isUsualVariable, printedName } from "./variables.ts";

const X: RationalPolynomial = { coefficients: [0n, 1n], denominator: 1n };

function readConstant(reader: ExpressionReader, part: "sum" | "argument"): RationalPolynomial {
  const value = reader[part]();
  if (!reader.variable) return value;
  throw new InputError(`expected a number at column ${reader.variable.column}, not "${shorten(reader.variable.text)}"`);
}

/** `[-11, 0, 0, 1]`, from after its bracket. */
function readList(reader: ExpressionReader, opener: Token): RationalPolynomial {
  const { expansion } = reader;
  let value = constant(0n);
  let degree = 0n;
  do {
    const { column } = reader.next;
    const term = expansion.multiply(
      readConstant(reader, "sum"),
      expansion.power(X, constant(degree++), column),
      column,
    );
    value = expansion.add(value, term, 1n, column);
  } while (reader.accept(","));
  reader.close(opener);
  return value;
}

/** `Q(sqrt(-23))`, `Q(zeta_23)` or `Q(i)`, from after the first bracket. */
function readFieldName(reader: ExpressionReader, opener: Token): RationalPolynomial {
  const { expansion } = reader;
  const { text, column } = reader.next;
  reader.accept(text);
  let value: RationalPolynomial;
  if (text === "sqrt") {
    value = expansion.add(expansion.multiply(X, X, column), readConstant(reader, "argument"), -1n, column);
  } else {
    const index = /^i$/i.test(text) ? "4" : text.replace(/\D/g, "");
    const order = index ? constant(BigInt(index)) : readConstant(reader, "argument");
    if (order.denominator !== 1n) throw new InputError(`the root of unity at column ${column} needs a whole order`);
    value = { coefficients: cyclotomicPolynomial(order.coefficients[0] ?? 0n, column), denominator: 1n };
  }
  reader.close(opener);
  return value;
}

function readEquation(reader: ExpressionReader): RationalPolynomial {
  const left = reader.sum();
  const equals = reader.accept("=");
  return equals ? reader.expansion.add(left, reader.sum(), -1n, equals.column) : left;
}

/** The number of tokens in a leading `f =` or `f(x) :=` that only gives the polynomial a name. */
function labelLength(tokens: readonly Token[]): number {
  const length = tokens.findIndex(({ text }) => text === "=") + 1;
  const isCall = length === 5 && tokens[1].text === "(" && tokens[2].kind === "name" && tokens[3].text === ")";
  if (tokens[0].kind !== "name" || !(length === 2 || isCall)) return 0;
  const rest = tokens.slice(length);
  const isPolynomial = rest.some(({ kind, text }) => kind === "name" || text === ",");
  return isPolynomial && rest.every(({ text }) => text !== tokens[0].text) ? length : 0;
}

/**
 * Reads a polynomial over ℚ, constants included, in any notation of docs/input.md. Throws an `InputError` or a
 * `LimitError` that names the column.
 */
export function parsePolynomial(text: string): ParsedPolynomial {
  if (typeof text !== "string") throw new InputError(`a polynomial must be given as text, not as ${typeof text}`);
  if (text.length > TEXT_LIMITS.characters) {
    throw new LimitError(`the polynomial is past the limit of ${TEXT_LIMITS.characters} characters`);
  }
  const tokens = tokenize(text);
  if (tokens.length === 1) throw new InputError("the polynomial is empty");
  const start = labelLength(tokens);
  const [first, second, third] = tokens.slice(start, start + 3);
  const isList = (first.text === "[" || first.text === "{") && tokens.some((token) => token.text === ",");
  const isName = /^QQ?$/.test(first.text) && closerOf(second) && /^(sqrt|i|zeta(_?\d{1,30})?)$/i.test(third.text);

  const reader = new ExpressionReader(tokens, start + (isList ? 1 : isName ? 2 : 0));
  const value = isList ? readList(reader, first) : isName ? readFieldName(reader, second) : readEquation(reader);
  if (reader.next.kind !== "end") throw reader.unexpected(isList || isName ? "the end" : "an operator");

  const { text: name, column } = reader.variable ?? { text: "x", column: 1 };
  // A stray word must not pass for a polynomial of degree 1, nor "ax" for one variable.
  if (!isUsualVariable(name) && (value.coefficients.length < 3 || (name.length === 2 && name[0] !== name[1]))) {
    throw new InputError(`unknown name "${shorten(name)}" at column ${column}: expected a polynomial such as x^3 - 11`);
  }
  return { ...value, variable: printedName(name) };
}
