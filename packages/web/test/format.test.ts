import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { formatMagnitude, magnitude } from "../src/magnitude.ts";
import { breakable, texEnclosure, texGroup, texPolynomial, texProduct } from "../src/tex.ts";

test("polynomials", () => {
  expect(texPolynomial("-1/2*x^12 + 3*x - 7")).toBe("-\\tfrac{1}{2}{x}^{12} + 3{x} - 7");
  expect(texPolynomial("alpha^2 + a_12 + t1")).toBe("{\\alpha}^{2} + {a_{12}} + {t_{1}}");
});

test("no text becomes a TeX command of its own", () => {
  const pieces = fc.constantFrom("\\", "href", "def", "{", "}", "$", "%", "#", "&", "_", "x", "2", "/", "<", " ");
  const property = fc.property(fc.string({ unit: pieces }), (text) => {
    const tex = texPolynomial(text);
    expect(tex.replaceAll("\\tfrac", "")).not.toContain("\\");
    expect(katex.renderToString(tex)).toContain("katex");
  });
  fc.assert(property, { seed: 1 });
});

test("groups and products", () => {
  expect(texGroup([])).toBe("\\text{trivial}");
  expect(texGroup([6n, 2n, 2n])).toBe("\\mathbb{Z}/6\\mathbb{Z} \\times (\\mathbb{Z}/2\\mathbb{Z})^{2}");
  expect(texProduct([["x + 1", 1n]])).toBe("{x} + 1");
  expect(
    texProduct([
      ["x", -12n],
      ["2", 1n],
    ]),
  ).toBe("({x})^{-12} \\cdot (2)");
});

test("an enclosure shows only digits that it proves", () => {
  expect(texEnclosure({ lower: "1", upper: "1" })).toBe("= 1");
  expect(texEnclosure({ lower: "5.07519", upper: "5.07521" })).toBe("= 5.075\\ldots");
  expect(texEnclosure({ lower: "1.23456e+30", upper: "1.23457e+30" })).toBe("= 1.2345\\ldots \\cdot 10^{30}");
  expect(texEnclosure({ lower: "1239", upper: "1241" })).toBe("\\in [1239,\\allowbreak 1241]");
});

test("magnitudes, beyond the range of doubles too", () => {
  expect(magnitude("0.05")).toBeCloseTo(Math.log10(0.05), 12);
  expect(magnitude(`2${"0".repeat(400)}.5`)).toBeCloseTo(400 + Math.log10(2), 10);
  expect(magnitude("1.5e+700")).toBeCloseTo(700 + Math.log10(1.5), 10);
  expect([Math.log10(2), 4, 30, 30.5].map(formatMagnitude)).toEqual(["2", "10000", "10³⁰", "3.16·10³⁰"]);
});

test("long numbers can break, but not in an exponent", () => {
  const digits = "1234".repeat(6);
  expect(breakable(`${digits}^{${digits}} + 12345`)).toBe(`${"1234\\allowbreak ".repeat(5)}1234^{${digits}} + 12345`);
});
