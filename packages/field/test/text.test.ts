import { readFileSync } from "node:fs";
import { InputError, LimitError } from "@buchmann/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatPolynomial, parsePolynomial, quadraticPolynomial } from "../src/text/index.ts";

const understood = (text) => formatPolynomial(parsePolynomial(text));

describe("notations", () => {
  test.each([
    "x^3-11",
    "x**3 - 11",
    " x ^ 3 - 11 ;",
    "x^3 - 11 = 0",
    "x^3 - 11 == 0;",
    "x^3 = 11",
    "f := x^3 - 11;",
    "f(x) = x^3 - 11",
    "x^{3} - 11",
    "$x^{3} - 11$",
    "\\( x^{3} - 11 \\)",
    "x³ − 11",
    "𝑥³\u00a0–\u200911",
    "\ufeffx^3 - 11",
    "-11 + x*x x",
    "$.1^3 - 11",
    "[-11, 0, 0, 1]",
    "[−11,0,0,1,0]",
    "(x - 1)(x^2 + x + 1) - 10",
    "x\\cdot\\left(x^2\\right) - \\frac{22}{2}",
    "foo^3 - 11",
  ])("%s", (text) => expect(understood(text)).toBe("x^3 - 11"));

  test.each([
    ["X^2+2X+3", "X^2 + 2*X + 3"],
    ["-y^2 - 2 y", "-y^2 - 2*y"],
    ["x^2/3 - 2/3x + 0.5", "1/3*x^2 - 2/3*x + 1/2"],
    ["x^2 + -3*x - -1", "x^2 - 3*x + 1"],
    ["x^2/-2 + 2.0", "-1/2*x^2 + 2"],
    ["x¹⁰ + 2^3^2", "x^10 + 512"],
    ["x^2 + 1e20 + 10^2", "x^2 + 100000000000000000100"],
    ["e^2 + 2e+1", "e^2 + 2*e + 1"],
    ["x_1^2 + x_{1}", "x_1^2 + x_1"],
    ["α² + \\alpha", "alpha^2 + alpha"],
    ["theta^2 + θ", "t^2 + t"],
    ["I^2 + 1", "i^2 + 1"],
    ["x = x^2 - 1", "-x^2 + x + 1"],
    ["[1/2, 0, 3]", "3*x^2 + 1/2"],
    ["6/4", "3/2"],
    ["x - x", "0"],
    ["Q(sqrt(-23))", "x^2 + 23"],
    ["ℚ(√−23)", "x^2 + 23"],
    ["K = QQ[sqrt(5)]", "x^2 - 5"],
    ["$\\mathbb{Q}(\\sqrt{-23})$", "x^2 + 23"],
    ["\\Q(\\zeta_{12})", "x^4 - x^2 + 1"],
    ["Q(zeta_5)", "x^4 + x^3 + x^2 + x + 1"],
    ["Q(ζ₉)", "x^6 + x^3 + 1"],
    ["Q(zeta(2))", "x + 1"],
    ["Q(i)", "x^2 + 1"],
  ])("%s is %s", (text, expected) => expect(understood(text)).toBe(expected));

  test("Φ₁₀₅ has its two coefficients −2", () => {
    const { coefficients } = parsePolynomial("Q(zeta_105)");
    expect([coefficients.length, coefficients[7], coefficients[41]]).toEqual([49, -2n, -2n]);
  });

  test("a discriminant names its field", () => {
    expect([-23n, 316n, 5n, -5n].map(quadraticPolynomial)).toEqual([
      "x^2 - x + 6",
      "x^2 - 79",
      "x^2 - x - 1",
      "x^2 + 5",
    ]);
    expect(() => quadraticPolynomial(49n)).toThrow(/square/);
  });
});

describe("refusals", () => {
  test.each([
    ["", /empty/],
    ["x^2 +", /column 6.*ends/],
    ["x^2 + y", /"x" at column 1 and "y" at column 7/],
    ["𝑥^2 ? 1", /"\?" at column 5/],
    ["(x + 1", /column 1 is never closed/],
    ["(x + 1]", /column 7/],
    ["x^2 + 1 000", /column 9/],
    ["x^2 + 1,000", /column 8/],
    ["x^2 + 1.000", /thousands/],
    ["x^2 + 0.33", /column 7 may be rounded/],
    ["x^2 + 1.23E+20", /rounded/],
    ["x^-1", /exponent at column 2/],
    ["x⁻¹", /exponent at column 2/],
    ["x^(1/2)", /exponent at column 2/],
    ["1/x", /column 2/],
    ["x/0", /zero at column 2/],
    ["polynomial", /unknown name/],
    ["ax^2 + 1", /unknown name "ax"/],
    ["process.exit(1)", /column 8/],
    ["x\u001b[2J", /U\+001B/],
    ["[1, x]", /number at column 5/],
    ["Q(zeta_0)", /positive/],
    ["Q(sqrt(2), sqrt(3))", /column 10/],
    ["Q(sqrt(2) + 1)", /column 11/],
    ["Q(zeta(5) + 1)", /column 11/],
  ])("%s", (text, message) => {
    expect(() => parsePolynomial(text)).toThrow(InputError);
    expect(() => parsePolynomial(text)).toThrow(message);
  });

  test.each([
    ["x^1000000000 + 1", /degree/],
    ["x^64 * x^65", /degree/],
    ["Q(zeta_1000000007)", /degree/],
    [`[${"1,".repeat(200)}1]`, /degree/],
    ["(".repeat(10_000), /nesting/],
    ["2^".repeat(1000), /nesting/],
    ["x + 9^9^9", /exponent/],
    ["x + 10^20000", /digits/],
    ["x + 1e999999999", /digits/],
    ["9".repeat(20_001), /digits/],
    [`${"(x + 10^150)^128 + ".repeat(1000)}1`, /work/],
    [`${"3^40000/7^23000*0 + ".repeat(1000)}1`, /work/],
    ["x+".repeat(400_000), /symbols/],
    ["x+".repeat(600_000), /characters/],
  ])("limit %#", (text, message) => {
    expect(() => parsePolynomial(text)).toThrow(LimitError);
    expect(() => parsePolynomial(text)).toThrow(message);
  });

  test("text at the limits is read", () => {
    expect(parsePolynomial(`${"(".repeat(99)}x^128${")".repeat(99)} + 10^19999`).coefficients).toHaveLength(129);
  });
});

describe("properties", () => {
  test("printing and parsing round-trip", () => {
    const polynomials = fc.record({
      coefficients: fc.array(fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt()), { maxLength: 30 }),
      denominator: fc.oneof(fc.constant(1n), fc.bigInt(1n, 10n ** 30n)),
      variable: fc.constantFrom("x", "Y", "e", "Q", "a_1", "alpha"),
    });
    const property = fc.property(polynomials, (given) => {
      const read = parsePolynomial(formatPolynomial(given));
      expect(formatPolynomial(read)).toBe(formatPolynomial(given));
      given.coefficients.forEach((coefficient, i) => {
        expect((read.coefficients[i] ?? 0n) * given.denominator).toBe(coefficient * read.denominator);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("any text is read, or refused in one line", () => {
    const pieces = [..."xxyQie0129+-*/^()[]{},;=.$_\\ ²⁻−√ζ₃½", "**", "sqrt", "zeta", "\\frac", "Q(", "99999"];
    const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...pieces) }));
    const property = fc.property(texts, (text) => {
      let printed = "0";
      try {
        printed = understood(text);
      } catch (error) {
        expect(error instanceof InputError || error instanceof LimitError, error.stack).toBe(true);
        expect(error.message).not.toMatch(/\p{C}/u);
      }
      expect(understood(printed)).toBe(printed);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});

test("the table in the manual is right", () => {
  const page = readFileSync(new URL("../../../docs/input.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `([^`]+)` +\| `([^`]+)` +\|/gm)];
  expect(rows.length).toBeGreaterThan(10);
  for (const [, written, expected] of rows) expect(understood(written)).toBe(expected);
});
