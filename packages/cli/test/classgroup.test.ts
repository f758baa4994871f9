import { join } from "node:path";
import { expect, test } from "vitest";
import { HARD, runCli, scratch } from "./support.ts";

function json(...args) {
  const { status, stdout, stderr } = runCli([...args, "--json"]);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("the JSON of ℚ(√79)", () => {
  const row = json("classgroup", "x² − 79");
  expect(row).toMatchObject({
    polynomial: "x^2 - 79",
    degree: 2,
    signature: [2, 0],
    discriminant: "316",
    classNumber: "3",
    classGroup: ["3"],
    generators: [[expect.any(String), expect.any(String)]],
    regulator: { lower: expect.stringMatching(/^5\.07513475044480985/) },
    rootsOfUnity: 2,
    torsionGenerator: "-1",
    units: [[[expect.stringMatching(/^-?9\*x [+-] 80$/), "1"]]],
    assumes: ["GRH"],
    halting: { method: "sharp", cutoff: expect.any(Number), logHR: { lower: expect.any(String) } },
  });
  expect(row).not.toHaveProperty("statistics");
});

test("text shows the polynomial as it was understood, after a leading minus sign too", () => {
  const { stdout } = runCli(["-t**3+11", "--explain"]);
  expect(stdout).toMatch(/^Field +-t\^3 \+ 11\n/);
  expect(stdout).toMatch(/Class group +C2\n/);
  expect(stdout).toMatch(/Regulator +5\.58720662606090/);
  expect(stdout).toMatch(/discriminant -3267.*ĥ = 2.*hence 1/s);
});

test("flags that shape the output", () => {
  expect(json("--discriminant", "-3299", "--no-units")).not.toHaveProperty("units");
  expect(json("--discriminant=-3299").classGroup).toEqual(["9", "3"]);
  const { regulator, units, statistics } = json("x^2 - 9199", "--digits", "50", "--expand", "--statistics");
  expect(regulator.lower.replace(".", "").length).toBeGreaterThanOrEqual(50);
  expect(units).toEqual([[[expect.stringMatching(/^-?\d{80,}\*x [+-] \d{80,}$/), "1"]]]);
  expect(statistics.relations).toBeGreaterThan(0);
});

test("the driver's flags reach it", () => {
  const flags =
    "--method belabas-friedman --criterion minkowski --source lattice --candidates-per-ideal 20 --surplus 9";
  expect(json("x^2 + 3299", ...flags.split(" "), "--no-large-primes", "--primes", "3299")).toMatchObject({
    classGroup: ["9", "3"],
    halting: { method: "belabas-friedman" },
    factorBase: { criterion: "minkowski" },
  });
  const { stdout } = runCli(["x^2 + 3299", "--factorbase-size", "1"]);
  expect(stdout).toMatch(/C9 x C3.*does not generate the class group, and was enlarged from 1 /s);
});

test("--narrow and --certificate", () => {
  const file = join(scratch(), "proof.json");
  expect(json("x^2 - 79", "--narrow", "--certificate", file).narrowClassGroup).toEqual(["6"]);
  expect(json("verify", file)).toMatchObject({ valid: true, polynomial: "x^2 - 79", classGroup: ["3"] });
});

test.each([
  [["x^2 + 1", "--certificate", "absent/proof.json"], 2, /cannot write absent/],
  [["--input", "-", "--certificate", "proof.json"], 2, /together/],
  [[], 2, /give a polynomial/],
  [["x^4 + 4"], 2, /x\^2 [+-] 2\*x \+ 2/],
  [["x3 - 11"], 2, /write x\^3/],
  [["7"], 2, /constant/],
  [["x^2 +"], 2, /column 6/],
  [["x^2", "+", "1"], 2, /quotes/],
  [["clasgroup", "x^2 + 1"], 2, /neither a command/],
  [["x^2 + 1", "--jsn"], 2, /unknown flag --jsn/],
  [["x^2 + 1", "--seed"], 2, /needs a value/],
  [["x^2 + 1", "--workers", "0"], 2, /--workers must be/],
  [["x^2 + 1", "--method", "magic"], 2, /one of sharp/],
  [["--discriminant", "-12"], 2, /not a fundamental discriminant.* -3$/m],
  [["--discriminant", "-5"], 2, /not a fundamental discriminant.* -20$/m],
  [["--input", "absent.txt"], 2, /cannot read absent.txt: no such file/],
  [["--input", "."], 2, /cannot read/],
  [["--input", "-", "--shard", "0/2"], 2, /--shard must be/],
  [["x^1000000000 + 1"], 3, /degree/],
  [["(".repeat(10_000)], 3, /nesting/],
  [["x^2 - 2", "--digits", "1e9"], 3, /digits/],
  [[HARD, "--timeout", "0.2"], 3, /time limit/],
])("refusal %#", (args, status, message) => {
  const run = runCli(args);
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(/^buchmann: [^\n]+\n$/) });
  expect(run.stderr).toMatch(message);
});
