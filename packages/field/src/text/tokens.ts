import { InputError, LimitError } from "@buchmann/runtime";
import { TEXT_LIMITS } from "./limits.ts";
import { spellGreek } from "./variables.ts";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  /** In plain ASCII, whichever way it was written. */
  readonly text: string;
  readonly column: number;
}

const IGNORED = /[\s\u200b-\u200f\u2060-\u2064$]/;
const LATEX_IGNORED = /^(left|right|[bB]igg?[lr]?|q?quad|displaystyle|math(bb|bf|rm|it)|Bbb|[,;:! ()[\]])$/;
const SPELLINGS =
  /\d*\.\d+(e[+-]?\d+)?|\d+(e\d+)?|[a-z]+|\*\*|:=|==|\$\.1(?!\d)|\\math[a-z]+\{[a-z]\}|\\[a-z]+|\\[ -/:-~]|[⁺⁻]?[⁰¹²³⁴-⁹]+|[\ud800-\udbff]?./isy;
const INDEX = /_?\d+|_\{\d+\}|[₀-₉]+/y;

function symbolOf(spelling: string): string | undefined {
  if (spelling === "**" || spelling === "ˆ") return "^";
  if (spelling === ":=" || spelling === "==") return "=";
  if (spelling.length === 1 && "+-*/^()[]{},;=".includes(spelling)) return spelling;
  if (/^[\u2010-\u2015−]$/.test(spelling)) return "-";
  if (/^([×·⋅∗∙]|\\cdot|\\times)$/.test(spelling)) return "*";
  if (/^[÷⁄∕]$/.test(spelling)) return "/";
  if (/^\\[dt]?frac$/.test(spelling)) return "frac";
  if (/^(√|\\?sqrt)$/i.test(spelling)) return "sqrt";
  return spelling === "\\{" || spelling === "\\}" ? spelling[1] : undefined;
}

function nameOf(spelling: string): string | undefined {
  if (spelling === "$.1") return "x"; // Magma's unnamed variable
  if (/^\\math[a-z]+\{[a-zA-Z]\}$/.test(spelling)) return spelling.at(-2);
  if (/^\\?[a-zA-Z]+$/.test(spelling)) return spelling.replace(/^\\(var)?/, "");
  return spelling.length === 1 ? spellGreek(spelling) : undefined;
}

/** Users' text for a message: short, and without characters that a terminal would act on. */
export function shorten(text: string): string {
  const visible = (character: string) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  return (text.length > 24 ? `${text.slice(0, 20)}...` : text).replace(/\p{C}/gu, visible);
}

/** The tokens of plain, LaTeX or Unicode text, ending with one of kind "end". */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let [position, column] = [0, 1];
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = position;
    const match = pattern.exec(source)?.[0] ?? "";
    position += match.length;
    column += match.length === 2 ? [...match].length : match.length;
    return match;
  };
  while (position < source.length) {
    if (tokens.length > TEXT_LIMITS.symbols) {
      throw new LimitError(`the text at column ${column} is past the limit of ${TEXT_LIMITS.symbols} symbols`);
    }
    const start = column;
    const push = (kind: Token["kind"], text: string) => tokens.push({ kind, text, column: start });
    const written = take(SPELLINGS);
    if (written.length === 1 && IGNORED.test(written)) continue;
    if (written[0] === "\\" && LATEX_IGNORED.test(written.slice(1))) continue;
    if (/^[⁺⁻]?[⁰¹²³⁴-⁹]/.test(written)) {
      push("symbol", "^");
      if (written[0] === "⁻") push("symbol", "-");
      push("number", written.replace(/[⁺⁻]/, "").normalize("NFKC"));
      continue;
    }
    // Italic, bold and full-width letters and signs become plain.
    const spelling = written < "\x80" ? written : written.normalize("NFKC");
    if (/^\.?\d/.test(written)) {
      push("number", spelling);
      continue;
    }
    const symbol = symbolOf(spelling);
    const name = symbol ? undefined : nameOf(spelling);
    if (symbol) push("symbol", symbol);
    else if (name) push("name", name + take(INDEX).replace(/[{}]/g, "").normalize("NFKC"));
    else throw new InputError(`unexpected "${shorten(written)}" at column ${start}`);
  }
  while (tokens.at(-1)?.text === ";") tokens.pop();
  tokens.push({ kind: "end", text: "", column });
  return tokens;
}
