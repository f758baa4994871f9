import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCli } from "./cli.ts";

const folder = mkdtempSync(join(tmpdir(), "buchmann-proof-"));
const run = (args, input = "") => runCli(args, { cwd: folder, input });
const read = (name) => readFileSync(join(folder, name), "utf8");
afterAll(() => rmSync(folder, { recursive: true }));

test("verify accepts what --certificate writes, and rejects a changed claim with status 1", () => {
  const { classGroup, regulator } = JSON.parse(run(["x^2 - 79", "--json", "--certificate", "proof.json"]).stdout);
  const accepted = run(["verify", "proof.json", "--json"]);
  expect(accepted.status).toBe(0);
  expect(JSON.parse(accepted.stdout)).toEqual({
    valid: true,
    polynomial: "x^2 - 79",
    classGroup,
    regulator,
    assumes: ["GRH"],
  });
  expect(run(["verify", "-"], read("proof.json")).stdout).toMatch(/valid[\s\S]*C3/);

  const changed = JSON.stringify({ ...JSON.parse(read("proof.json")), classGroup: ["9"], classNumber: "9" });
  const rejected = run(["verify", "-", "--json"], changed);
  expect(rejected.status).toBe(1);
  expect(JSON.parse(rejected.stdout)).toEqual({ valid: false, reason: "the class group is [3], not the claimed one" });
  expect(run(["verify", "absent.json"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cannot read absent/),
  });
});

test("ideal answers from a certificate as it does from a search", () => {
  const question = ["ideal", "x^2 + 3299", "--ideal", "5, (x - 1)/2", "--json"];
  run(["x^2 + 3299", "--certificate", "loaded.json"]);
  const answer = run([...question, "--certificate", "loaded.json"]);
  expect(answer).toMatchObject({ status: 0, stdout: run(question).stdout });
  const other = run(["ideal", "x^2 + 23", "--ideal", "2", "--certificate", "loaded.json"]);
  expect(other).toMatchObject({ status: 2, stderr: expect.stringMatching(/another field/) });
});

test("a checkpoint for another field, or a damaged one, is named and left as it is", () => {
  writeFileSync(join(folder, "saved.json"), "");
  expect(run(["x^3 - 11", "--checkpoint", "saved.json"]).status).toBe(0);
  const saved = read("saved.json");
  const cases = [
    ["x^3 - 13", saved, /cannot resume from saved.json.* another field, that of "x\^3 - 11"\n$/],
    ["x^3 - 11", saved.slice(0, 200), /cannot resume from saved.json.* damaged/],
  ];
  for (const [polynomial, text, message] of cases) {
    writeFileSync(join(folder, "saved.json"), text);
    const outcome = run([polynomial, "--checkpoint", "saved.json"]);
    expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(read("saved.json")).toBe(text);
  }
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test.each([
  [["--certificate", "absent/proof.json"], /cannot write absent\/proof.json/],
  [["--checkpoint", "."], /is a directory/],
  [["--certificate", "same.json", "--checkpoint", "./same.json"], /name one file/],
  [["--checkpoint", "same.json", "--input", "-"], /cannot be used together/],
])("%j is refused", (flags, message) => {
  expect(run(["x^3 - 11", ...flags])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, "same.json"))).toBe(false);
});
