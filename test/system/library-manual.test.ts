import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../../packages/cli/test/support.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(join(root, page), "utf8");

function runProgram(file, cwd) {
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.json") };
  return spawnSync(process.execPath, [join(root, "node_modules/tsx/dist/cli.mjs"), file], {
    cwd,
    env,
    encoding: "utf8",
  });
}

/** A page's programs. A block that imports nothing continues the one before, and `a; // => b` asserts that a is b. */
function programsOf(page) {
  const programs = [];
  for (const [, block] of read(page).matchAll(/```ts\n(.*?)```/gs)) {
    const code = block.replaceAll(/^(.*); \/\/ => (.*)$/gm, "deepStrictEqual($1, $2);");
    programs.push(
      `${/^import /m.test(code) ? 'import { deepStrictEqual } from "node:assert";' : programs.pop()}\n${code}`,
    );
  }
  return programs;
}

test.each(pages.filter((page) => read(page).includes("```ts")))("the programs of %s", (page) => {
  const cwd = scratch();
  for (const program of programsOf(page)) {
    writeFileSync(join(cwd, "program.mts"), program);
    expect(runProgram("program.mts", cwd), program).toMatchObject({ status: 0, stderr: "" });
  }
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([\w./-]+\.\w+)(?:#[\w-]*)?\)/g)) {
    expect(() => read(join(page, "..", target))).not.toThrow();
  }
  expect(page === "README.md" || read("README.md").includes(`(${page})`), "the README lists the page").toBe(true);
});

test("the class group example", () => {
  const { stdout } = runProgram("examples/class-group.ts", root);
  expect(stdout).toContain("x^3 - 11: class group [2], assuming GRH");
  expect(stdout).toContain("the prime (2, x + 1) has order 2");
  expect(stdout).toContain("the certificate is valid");
});
