import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { executable, rowsOf, runCli, scratch } from "../../packages/cli/test/support.ts";

/** A shell in an empty folder, with `buchmann` on its path. */
function shell() {
  const cwd = scratch();
  writeFileSync(join(cwd, "buchmann"), `#!/bin/sh\nexec "${process.execPath}" "${executable}" "$@"\n`, { mode: 0o755 });
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}`, PARALLEL_HOME: cwd };
  return (script) => spawnSync("bash", ["-ec", script], { cwd, env, input: "", encoding: "utf8", timeout: 120_000 });
}

/** Runs a page's `sh` blocks in order. A `text` block right after one is its output. */
function runPage(name) {
  const page = readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");
  const blocks = [...page.matchAll(/```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?/gs)];
  expect(blocks.length).toBeGreaterThan(0);
  const run = shell();
  for (const [, script, output] of blocks) {
    expect(run(script), script).toMatchObject({ status: 0, stderr: "", ...(output && { stdout: output }) });
  }
  return run;
}

test.each(["command-line", "input", "limits", "ideals-and-units", "unconditional"])(
  "the commands of docs/%s.md",
  (name) => void runPage(name),
);

test("the commands of docs/batches.md, GNU parallel and the Slurm script included", () => {
  const run = runPage("batches");
  const { stdout } = run(`
    for task in 1 2 3 4; do SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=2 sh fields.sbatch || true; done
    cat part-?.jsonl | cmp - <(cat slurm-?.jsonl) && cat slurm-?.jsonl`);
  expect(rowsOf(stdout)).toHaveLength(11);
});

const commands = [...(/Commands:\n(.*?)\n\n/s.exec(runCli(["--help"]).stdout)?.[1] ?? "").matchAll(/^ +(\w+)/gm)];

test("the help lists every command", () => {
  const names = ["classgroup", "residue", "halt", "cutoff", "factorbase", "sweep", "ideal", "verify"];
  expect(commands.map(([, name]) => name)).toEqual(names);
});

test.each(commands.map(([, name]) => name))("the examples in the help of %s", (name) => {
  const examples = /Examples:\n(.*?)\n\n/s.exec(runCli([name, "--help"]).stdout)[1].split("\n");
  const run = shell();
  run('echo "x^2 + 23" > fields.txt; buchmann "x^2 + 23" --certificate proof.json');
  for (const example of examples) {
    const { status, stderr } = run(example);
    // Status 1 is a verdict, which an example may show.
    expect({ example, stderr, isAnswer: status === 0 || status === 1 }).toEqual({
      example,
      stderr: "",
      isAnswer: true,
    });
  }
});
