import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Random } from "@buchmann/runtime";
import { afterAll, expect, test } from "vitest";
import { executable, runCli } from "../cli.ts";

const root = mkdtempSync(join(tmpdir(), "buchmann-killed-"));
afterAll(() => rmSync(root, { recursive: true }));

/** Reference values from PARI/GP 2.15.2. */
const FIELDS = [
  ["x^3 - 14020750*x^2 + 10380716*x + 7770107", ["2"], "29090554480557.2206"],
  ["x^4 + 109036*x^3 + 103891*x^2 + 99123*x - 59064", [], "908990907316275.5109"],
  ["x^2 - x + 4268072289246556420886761350372590980452362", ["784556599421346614926", "2"], "1.0000"],
];
const KILLS = 6;

/** Each saved relation with its elements written in, so that equal ones are equal as text. */
function savedRelations(path) {
  if (!existsSync(path)) return [];
  const { elements, relations } = JSON.parse(readFileSync(path, "utf8")).data;
  return relations.map((relation) => JSON.stringify(relation.map(([i, power]) => [elements[i][0], power])));
}

test.each(FIELDS)("%s resumes after SIGKILL at random moments", async (polynomial, classGroup, regulator) => {
  const folder = mkdtempSync(join(root, "run-"));
  const [checkpoint, proof] = [join(folder, "checkpoint.json"), join(folder, "proof.json")];
  const args = [polynomial, "--json", "--no-units", "--checkpoint", checkpoint];
  const random = new Random(polynomial.length);
  let [kept, interrupted] = [[], 0];
  for (let round = 0; round < KILLS; round++) {
    const child = spawn(process.execPath, [executable, ...args], { stdio: "ignore" });
    const exit = once(child, "exit");
    // On a machine of any speed, every other kill comes soon after a save.
    while (round % 2 === 0 && child.exitCode === null && savedRelations(checkpoint).length === kept.length)
      await sleep(5);
    await sleep(random.below(round % 2 === 0 ? 30 : 400));
    child.kill("SIGKILL");
    const [status, signal] = await exit;
    if (signal === null) expect(status).toBe(0);
    const now = savedRelations(checkpoint);
    expect(now.slice(0, kept.length)).toEqual(kept);
    expect(now.slice(kept.length).filter((relation) => kept.includes(relation))).toEqual([]);
    if (signal !== null && now.length > kept.length) interrupted++;
    kept = now;
  }
  expect(interrupted).toBeGreaterThan(0);

  const result = JSON.parse(runCli([...args, "--certificate", proof]).stdout);
  expect(result.classGroup).toEqual(classGroup);
  expect(result.regulator.lower.slice(0, regulator.length)).toBe(regulator);
  expect(savedRelations(checkpoint).slice(0, kept.length)).toEqual(kept);
  expect(runCli(["verify", proof]).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(["checkpoint.json", "proof.json"]);
});
