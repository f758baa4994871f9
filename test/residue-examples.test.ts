import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const runExample = (name, ...args) =>
  execFileSync(process.execPath, ["--import", "tsx", `examples/${name}.ts`, ...args], {
    cwd: new URL("..", import.meta.url),
    encoding: "utf8",
    timeout: 120_000,
  });

test.each([
  ["-3", 1],
  ["-1000000000039", 1113261],
])("the index-calculus example finds h(%s) = %i", (discriminant, classNumber) => {
  expect(runExample("imaginary-quadratic", discriminant)).toContain(`h(${discriminant}) = ${classNumber}, under GRH`);
});

test("the methods example prints Table 1 and draws every method", () => {
  const folder = mkdtempSync(join(tmpdir(), "buchmann-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const table = runExample("residue-methods", join(folder, "methods.svg"));
  expect(table).toMatch(/1e5 +1619 +1632 +- +- +-\n/);
  expect(table).toMatch(/1e200 +156151 +156160 +156169 +156191 +156256\n/);
  expect(readFileSync(join(folder, "methods.svg"), "utf8").match(/>(bound|error): [^<]+</g)).toHaveLength(7);
});
