import katex from "katex";
import { byId, create } from "./dom.ts";
import { breakable, texEnclosure, texGroup, texPolynomial, texProduct } from "./tex.ts";
import type { Result, Verdict } from "./worker.ts";

/** Characters of TeX. A formula past the first limit is typeset when asked for; past the second it stays text. */
const [LONG_FORMULA, LONGEST_FORMULA] = [400, 30_000];

const ASSUMPTIONS: Readonly<Record<string, string>> = {
  GRH: "the generalised Riemann hypothesis",
  BPSW: "that a number above 2⁶⁴ which passed the Baillie–PSW test is prime",
};

function formula(tex: string): HTMLElement {
  if (tex.length > LONGEST_FORMULA) return create("p", "note", "Too long to typeset: see the result as text.");
  const element = create("div", "formula");
  katex.render(breakable(tex), element, { throwOnError: false, maxExpand: Infinity });
  return element;
}

function folded(summary: string, tex: string): HTMLElement {
  if (tex.length <= LONG_FORMULA) return formula(tex);
  const details = create("details", "", create("summary", "", summary));
  details.addEventListener("toggle", () => details.append(formula(tex)), { once: true });
  return details;
}

const fact = (name: string, ...content: (Node | string)[]) => [create("dt", "", name), create("dd", "", ...content)];

function assumed(assumes: readonly string[]): HTMLElement[] {
  const text = assumes.map((name) => `${name}: ${ASSUMPTIONS[name]}`).join("; ");
  return fact("Assumes", text || "nothing: the result is unconditional");
}

function fieldOf(polynomial: string): HTMLElement[] {
  const variable = texPolynomial(/[a-z]\w*/i.exec(polynomial)?.[0] ?? "x");
  return fact("Field", formula(`K = \\mathbb{Q}[${variable}]/(${texPolynomial(polynomial)})`));
}

function plainText({ field, invariants, generators, regulator, torsionGenerator, units, assumes }: Result): string {
  const list = (items: readonly unknown[]) => `[${items.join(", ")}]`;
  return [
    `\\\\ assumes: ${assumes.join(", ") || "nothing"}`,
    `polynomial = ${field.polynomial};`,
    `discriminant = ${field.discriminant};`,
    `classGroup = ${list(invariants)};`,
    `generators = ${list(generators.map(list))};`,
    `regulator = ${list([regulator.lower, regulator.upper])};`,
    `torsionGenerator = ${torsionGenerator};`,
    `units = ${list(units.map((unit) => list(unit.map(list))))};`,
  ].join("\n");
}

export function showResult(result: Result): void {
  const { field, invariants, rootsOfUnity } = result;
  const generators = result.generators.map((pair, i) =>
    folded(
      `Generator ${i + 1}, of order ${invariants[i]}`,
      `\\mathfrak{a}_{${i + 1}} = (${pair.map(texPolynomial).join(",\\allowbreak\\ ")})`,
    ),
  );
  const units = result.units.map((unit, i) =>
    folded(
      `Unit ${i + 1}${unit.length > 1 ? `, a product of ${unit.length} powers` : ""}`,
      `\\varepsilon_{${i + 1}} = ${texProduct(unit)}`,
    ),
  );
  byId("facts").replaceChildren(
    ...fieldOf(field.polynomial),
    ...fact("Degree, signature", formula(`n = ${field.degree},\\quad (r_1, r_2) = (${field.signature.join(", ")})`)),
    ...fact("Discriminant", formula(`\\Delta = ${field.discriminant}`)),
    ...fact("Class number", formula(`h = ${result.classNumber}`)),
    ...fact("Class group", formula(texGroup(invariants))),
    ...(generators.length > 0 ? fact("Generators", ...generators) : []),
    ...fact("Regulator", formula(`R ${texEnclosure(result.regulator)}`)),
    ...fact("Roots of unity", formula(`w = ${rootsOfUnity},\\quad \\zeta = ${texPolynomial(result.torsionGenerator)}`)),
    ...fact("Fundamental units", ...(units.length > 0 ? units : ["none: the unit rank is 0"])),
    ...assumed(result.assumes),
  );
  byId<HTMLTextAreaElement>("plain").value = plainText(result);
  byId("result").hidden = false;
}

export function clearVerdict(): void {
  byId("verdict").replaceChildren();
  byId("claims").replaceChildren();
}

export function showVerdict(name: string, verdict: Verdict): void {
  const word = verdict.valid ? create("strong", "good", "Valid") : create("strong", "bad", "Not valid");
  byId("verdict").replaceChildren(
    word,
    verdict.valid ? `: ${name} proves the following.` : `: ${name}: ${verdict.reason}`,
  );
  if (verdict.valid) {
    byId("claims").replaceChildren(
      ...fieldOf(verdict.polynomial),
      ...fact("Class group", formula(texGroup(verdict.classGroup))),
      ...fact("Regulator", formula(`R ${texEnclosure(verdict.regulator)}`)),
      ...assumed(verdict.assumes),
    );
  }
  (verdict.valid ? byId("claims") : byId("verdict")).scrollIntoView({ block: "nearest" });
}
