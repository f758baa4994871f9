import { InputError, LimitError } from "@buchmann/runtime";
import { constant, Expansion } from "./expand.ts";
import { TEXT_LIMITS } from "./limits.ts";
import { readNumber } from "./numbers.ts";
import { shorten, type Token } from "./tokens.ts";
import type { RationalPolynomial } from "./types.ts";

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

export const closerOf = (token: Token): string | undefined => CLOSERS.get(token.text);

/** Recursive descent over tokens, which expands as it goes. */
export class ExpressionReader {
  readonly expansion = new Expansion();
  /** The variable's first occurrence. */
  variable: Token | undefined;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private position: number,
  ) {}

  get next(): Token {
    return this.tokens[this.position];
  }

  /** Takes the next token if it is one of these. */
  accept(...texts: string[]): Token | undefined {
    return texts.includes(this.next.text) ? this.tokens[this.position++] : undefined;
  }

  unexpected(wanted: string): InputError {
    const { kind, text, column } = this.next;
    const found = kind === "end" ? "the text ends" : `found "${shorten(text)}"`;
    return new InputError(`expected ${wanted} at column ${column}, but ${found}`);
  }

  close(opener: Token): void {
    const closer = closerOf(opener) ?? "";
    if (this.accept(closer)) return;
    if (this.next.kind !== "end") throw this.unexpected(`"${closer}"`);
    throw new InputError(`the "${opener.text}" at column ${opener.column} is never closed`);
  }

  sum(): RationalPolynomial {
    let value = this.product();
    for (let sign = this.accept("+", "-"); sign; sign = this.accept("+", "-")) {
      value = this.expansion.add(value, this.product(), sign.text === "+" ? 1n : -1n, sign.column);
    }
    return value;
  }

  private product(): RationalPolynomial {
    let value = this.signedPower();
    for (;;) {
      const { kind, text, column } = this.next;
      // A number never continues a product unannounced: "x 2" and "1 000" are more likely slips.
      const implicit = kind === "name" || text === "frac" || CLOSERS.has(text);
      if (this.accept("/")) value = this.expansion.divide(value, this.signedPower(), column);
      else if (implicit || this.accept("*")) value = this.expansion.multiply(value, this.signedPower(), column);
      else return value;
    }
  }

  /** Every recursion passes through here, so this is where nesting is counted. */
  private signedPower(): RationalPolynomial {
    if (this.depth++ > TEXT_LIMITS.nesting) {
      throw new LimitError(`the nesting at column ${this.next.column} is past the limit of ${TEXT_LIMITS.nesting}`);
    }
    const sign = this.accept("+", "-");
    let value = this.atom();
    const caret = this.accept("^");
    if (caret) value = this.expansion.power(value, this.signedPower(), caret.column);
    this.depth--;
    return sign?.text === "-" ? this.expansion.multiply(value, constant(-1n), sign.column) : value;
  }

  /** The argument of a function: `(5)` or `-5`, and nothing that follows it. */
  argument(): RationalPolynomial {
    return closerOf(this.next) ? this.atom() : this.signedPower();
  }

  private atom(): RationalPolynomial {
    const token = this.next;
    if (token.kind === "number") return readNumber(this.tokens[this.position++]);
    if (token.kind === "name") return this.variableOccurrence(this.tokens[this.position++]);
    if (this.accept("frac")) return this.expansion.divide(this.group('"{"'), this.group('"{"'), token.column);
    return this.group("a number, a variable or a bracket");
  }

  private group(wanted: string): RationalPolynomial {
    const opener = this.accept("(", "[", "{");
    if (!opener) throw this.unexpected(wanted);
    const value = this.sum();
    this.close(opener);
    return value;
  }

  private variableOccurrence(token: Token): RationalPolynomial {
    this.variable ??= token;
    if (token.text !== this.variable.text) {
      const [first, second] = [this.variable, token].map(
        ({ text, column }) => `"${shorten(text)}" at column ${column}`,
      );
      throw new InputError(`a polynomial has one variable and no functions, but there are ${first} and ${second}`);
    }
    return { coefficients: [0n, 1n], denominator: 1n };
  }
}
