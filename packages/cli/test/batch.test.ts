import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { HARD, rowsOf, runCli, scratch, startCli } from "./support.ts";

const input = "x^2 + 23\nx^2 + 23\n-x^3 + 11\nx² − 1\nx^2 + 23\nx^2 - 79\n";
const batch = (flags, options = {}) => runCli(["--input", "-", ...flags], { input, ...options });
const until = (condition) => expect.poll(condition, { timeout: 60_000, interval: 10 });

test("one row a line, in order, past a failure", () => {
  const { status, stdout, stderr } = batch(["--json"]);
  expect([status, stderr]).toEqual([1, ""]);
  const rows = rowsOf(stdout);
  expect(rows.map((row) => row.classNumber)).toEqual(["3", "3", "2", undefined, "3", "3"]);
  expect(rows[3]).toEqual({ input: "x² − 1", error: expect.stringMatching(/x [+-] 1/) });
  expect(batch([]).stdout.trimEnd().split("\n")).toHaveLength(6);
});

test("the output is the same for any number of workers", () => {
  const cubics = Array.from({ length: 150 }, (_, i) => `x^3 + ${i}*x + 1001`).join("\n");
  const [one, three] = ["1", "3"].map((workers) => batch(["--json", "--workers", workers], { input: cubics }).stdout);
  expect(rowsOf(one)).toHaveLength(150);
  expect(three).toBe(one);
});

test("each row has its own timeout", () => {
  const rows = rowsOf(batch(["--json", "--timeout", "2"], { input: `${HARD}\nx^2 + 23` }).stdout);
  expect(rows).toMatchObject([{ input: HARD, error: expect.stringMatching(/time limit/) }, { classNumber: "3" }]);
});

test("shards deal the rows out in turn", () => {
  const all = rowsOf(batch(["--json"]).stdout);
  expect(rowsOf(batch(["--json", "--shard", "1/4"]).stdout)).toEqual([all[0], all[4]]);
  expect(rowsOf(batch(["--json", "--shard", "4/4"]).stdout)).toEqual([all[3]]);
});

test("CSV has a header and a column for errors, and can be read again", () => {
  const { stdout } = batch(["--format", "csv"]);
  const rows = parse(stdout, { columns: true });
  expect(rows[2]).toMatchObject({ polynomial: "'-x^3 + 11", discriminant: "-3267", classGroup: "[2]", error: "" });
  expect(rows[3]).toMatchObject({ polynomial: "x² − 1", classGroup: "", error: expect.stringMatching(/x [+-] 1/) });
  expect(batch(["--format", "csv"], { input: stdout }).stdout).toBe(stdout);
});

test("rows come while stdin stays open", async () => {
  const run = startCli(["--input", "-", "--json"]);
  for (const [lines, count] of [
    ["x^2 + 23\n", 1],
    ["x^2 + 5\nx^2 + 6\n", 3],
    ["oops\n", 4],
  ]) {
    run.child.stdin.write(lines);
    await until(() => rowsOf(run.stdout).length).toBe(count);
  }
  run.child.stdin.end();
  expect(await run.ended).toEqual([1, null]);
});

test("a reader that leaves ends the run quietly", async () => {
  const run = startCli(["--input", "-", "--json"]);
  run.child.stdout.destroy();
  run.child.stdin.write(input);
  expect([await run.ended, run.stderr]).toEqual([[0, null], ""]);
});

test("Ctrl-C ends a run, and its finished rows stay", async () => {
  const run = startCli(["--input", "-", "--json"]);
  run.child.stdin.end(`x^2 + 23\n${HARD}\n${HARD}\n`);
  await until(() => rowsOf(run.stdout).length).toBe(1);
  run.child.kill("SIGINT");
  expect([await run.ended, run.stderr]).toEqual([[null, "SIGINT"], ""]);
});

describe("--output", () => {
  test.each(["out.jsonl", "out.csv", "out.gp"])("%s resumes wherever it was cut", (name) => {
    const file = join(scratch(), name);
    expect(batch(["--output", file])).toEqual({ status: 1, stdout: "", stderr: "" });
    const whole = readFileSync(file);
    const secondEnd = whole.indexOf("\n", whole.indexOf("\n") + 1);
    for (const length of [3, secondEnd, secondEnd + 1, whole.indexOf("−") + 1, whole.length - 9, whole.length]) {
      writeFileSync(file, whole.subarray(0, length));
      expect(batch(["--output", file])).toEqual({ status: 1, stdout: "", stderr: "" });
      expect(readFileSync(file, "utf8")).toBe(whole.toString());
    }
  });

  test("finished rows are not computed again", () => {
    const file = join(scratch(), "out.jsonl");
    const kept = `${JSON.stringify({ input: HARD, error: "kept" })}\n`;
    writeFileSync(file, kept);
    batch(["--output", file], { input: `${HARD}\nx^2 + 23` });
    expect(rowsOf(readFileSync(file, "utf8"))).toMatchObject([{ error: "kept" }, { classNumber: "3" }]);
  });

  test("a file that is not this run's stays as it is", () => {
    const cwd = scratch();
    const foreign = [
      "my thesis",
      "my thesis\n",
      '{"polynomial":"x^2 + 23","note":"mine"}',
      '{"polynomial":"x^2 + 23","note":"mine"}\n',
      batch(["--json", "--shard", "3/3"]).stdout,
      batch(["--json", "--no-units"]).stdout,
      batch(["--json"], { input: input + input }).stdout,
    ];
    for (const content of foreign) {
      writeFileSync(join(cwd, "file"), content);
      expect(batch(["--output", "file"], { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/unchanged/),
      });
      expect(readFileSync(join(cwd, "file"), "utf8")).toBe(content);
    }
    expect(runCli(["--input", "file", "--output", "./file"], { cwd }).stderr).toMatch(/is the input file/);
  });

  test("a second writer is noticed", async () => {
    const file = join(scratch(), "out.jsonl");
    writeFileSync(file, "");
    const run = startCli(["--input", "-", "--output", file]);
    run.child.stdin.write("x^2 + 23\n");
    await until(() => readFileSync(file, "utf8")).toMatch(/\n$/);
    batch(["--output", file]);
    run.child.stdin.end("x^2 + 23\n");
    expect(await run.ended).toEqual([2, null]);
    expect(rowsOf(readFileSync(file, "utf8"))).toHaveLength(6);
  });
});
