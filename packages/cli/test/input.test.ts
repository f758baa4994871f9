import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readEntries } from "../src/input/entries.ts";
import { readLines } from "../src/input/lines.ts";

async function entriesOf(content, { column = undefined, chunkBytes = 1e9 } = {}) {
  const bytes = Buffer.from(content);
  const chunks = [];
  for (let i = 0; i < bytes.length; i += chunkBytes) chunks.push(bytes.subarray(i, i + chunkBytes));
  const entries = [];
  for await (const { text, fault } of readEntries(readLines(chunks), column)) entries.push(fault ? { fault } : text);
  return entries;
}

const [A, B] = ["x^3 − 11", "-x^2 + 79"];
const clean = `${A}\n${B}\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("files that hold the same two polynomials", () => {
  test.each([
    ["clean", clean],
    ["no final line end", clean.trim()],
    ["byte-order marks", `\ufeff${A}\n\ufeff${B}\n`],
    ["UTF-16 LE", utf16(`\ufeff${clean}`)],
    ["UTF-16 BE", utf16(`\ufeff${clean}`).swap16()],
    ["UTF-16 LE without a mark", utf16(clean)],
    ["UTF-16 BE without a mark", utf16(clean).swap16()],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["blank lines and comments", `# fields\n\n  ${A} # pure\n\\\\ from gp\n \t\n${B} \\\\ real\n`],
    ["a list from a program", `"${A}",\n'${B}',\n`],
    ["JSON Lines", `{"h": 2, "polynomial": "${A}"}\n{"Poly": "${B}"}\n`],
    ["JSON from Python", `{"polynomial": "${A}", "h": NaN}\n{"polynomial": "${B}",}\n`],
    ["a Markdown fence", `\`\`\`text\n${clean}\`\`\`\n`],
    ["one column", `polynomial\n${A}\n"${B}"\n`],
    ["CSV", `label,polynomial,h\na,${A},2\nb,${B},3\n`],
    ["semicolons", `sep=;\nR;Defining polynomial\n1,5;${A}\n2,5;${B}\n`],
    ["TSV", `polynomial\tgroup\n${A}\t[2, 2]\n${B}\t[3]\n`],
    ["bars", `n | polynomial\n1 | ${A}\n2 | ${B}\n`],
    ["a title and empty rows", `Polynomials,\nby me, 2024\n,\nn,polynomial\n1,${A}\n,\n2,${B}\n,\n`],
    ["quoted cells over lines", `note,polynomial\n"one,\n""two""",${A}\n"x\n# y", "${B}"\n`],
    ["a column named #", `#,polynomial\n1,${A}\n2,'${B}\n`],
    ["a repeated header", `n,polynomial\n1,${A}\nn,polynomial\n2,${B}\n`],
    ["an unknown header", `Mine\nKörper,h\n${A},2\n${B},3\n`],
    ["no header", `3T2,"[2, 2, 2]",${A}\n2T1,[3],${B}\n`],
    [
      "a code page in another column",
      Buffer.concat([Buffer.from("n,poly\n\xe9", "latin1"), Buffer.from(`,${A}\n2,${B}`)]),
    ],
  ])("%s", async (_, content) => {
    expect(await entriesOf(content)).toEqual([A, B]);
    expect(await entriesOf(content, { chunkBytes: 1 })).toEqual([A, B]);
  });
});

test("lists of coefficients keep every digit", async () => {
  const list = "[123456789012345678901234567891,0,1]";
  for (const content of [list, `{"coeffs": ${list}}`, `label,coeffs,h\n2.0,${list},1`, `coeffs\n"${list}"`]) {
    expect(await entriesOf(content)).toEqual([list]);
  }
});

test("bad rows are kept, at the top too", async () => {
  expect(await entriesOf("nonsense\nx^2 +\n7\nx^2 + 1\nx^2 + 1,5")).toEqual([
    "nonsense",
    "x^2 +",
    "7",
    "x^2 + 1",
    "x^2 + 1,5",
  ]);
  expect(await entriesOf("n,polynomial\n1,oops\n2,x^2 + 1")).toEqual(["oops", "x^2 + 1"]);
  expect(await entriesOf("x")).toEqual(["x"]);
});

test.each([
  ['{"polynomial": "x^2 + 1"', /line 1 is not valid JSON/],
  ['\n{"name": "x^2 + 1"}', /line 2 has no key "polynomial"/],
  ["n,polynomial\n1,x^2 + 1,000", /line 2 has 3 cells/],
  ["n,polynomial\r\n\r\n1,", /line 3 has nothing in column 2/],
  ['n,polynomial\n1,"x^2 + 1\n2,x^2 + 2', /line 2 has a quote/],
  [Buffer.from("x\xb2 + 1", "latin1"), /line 1 is neither UTF-8/],
  ["x".repeat(5e6), /line 1 is past the limit/],
])("faulty row %#", async (content, message) => expect((await entriesOf(content))[0].fault).toMatch(message));

test("an ambiguous file names its line, and --column settles it", async () => {
  const two = "old,new\nx^2 + 1,x^2 + 2\n";
  await expect(entriesOf(two)).rejects.toThrow(/line 2 has more than one polynomial/);
  expect(await entriesOf(two, { column: "New" })).toEqual(["x^2 + 2"]);
  expect(await entriesOf(two, { column: "1" })).toEqual(["x^2 + 1"]);
  await expect(entriesOf(two, { column: "third" })).rejects.toThrow(/no header with a column "third"/);
  await expect(entriesOf("x^2 + 1,000\n")).rejects.toThrow(/line 1 has a comma/);
  await expect(entriesOf('[\n{"polynomial": "x"}\n]')).rejects.toThrow(/line 1 starts a JSON document/);
  await expect(entriesOf("PK\x03\x04....")).rejects.toThrow(/save it as CSV/);
});

test("any bytes give entries or an input error", async () => {
  const pieces = ["x^2+1", "polynomial", '{"', ...',;\t|"\n\n[]}#1\\ \0'];
  const contents = fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }));
  const property = fc.asyncProperty(contents, async (content) => {
    await entriesOf(content).catch((error) => expect(error.name, error.stack).toBe("InputError"));
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
