import { expect, test } from "vitest";
import { runCli } from "./cli.ts";

function json(...args) {
  const { status, stdout } = runCli([...args, "--json"]);
  return { status, ...JSON.parse(stdout) };
}

test("residue gives the same digits for any number of workers", () => {
  const run = (workers) => json("residue", "x^12 - x - 2^12*3", "--cutoff", "6e6", "--workers", workers);
  const alone = run("1");
  expect(alone).toMatchObject({ status: 0, method: "sharp", cutoff: 6e6, assumes: ["GRH", "BPSW"] });
  expect(run("3")).toEqual(alone);
});

test("residue passes on the method, the subfield and the point", () => {
  expect(json("residue", "x^3 - 11", "--method", "bach", "--cutoff", "1000")).toMatchObject({
    estimate: expect.closeTo(0.20118078997, 10),
    logResidue: null,
    logHR: null,
  });
  // L(2, χ₋₄)·L(2, χ₋₈).
  const { estimate } = json("residue", "x^4 + 1", "--over", "x^2 - 2", "--at", "2", "--error", "1e-6");
  expect(estimate).toBeCloseTo(Math.log(0.915965594177 * 1.064734171043), 6);
});

test("halt answers by its exit status", () => {
  const ask = (h) => ["halt", "x^2 - 79", "--class-number", h, "--regulator", "5.0751"];
  expect(json(...ask("3"))).toMatchObject({ status: 0, halt: true });
  expect(json(...ask("6"))).toMatchObject({ status: 1, halt: false });
  expect(runCli(ask("1"))).toMatchObject({ status: 2, stderr: expect.stringContaining("no whole multiple of hR") });
});

test("cutoff gives Theorem 1's least X", () => {
  expect(json("cutoff", "--discriminant", "1e20", "--degree", "6")).toEqual({ status: 0, cutoff: 6845 });
});

test.each([
  [["--cutoff", "3"], 2, /from 4 to 1000000000/],
  [["--cutoff", "1e10"], 3, /from 4 to 1000000000/],
  [["--error", "1e-8"], 3, /at least 0\.0000/],
  [["--over", "x^3 - 12"], 2, /not a subfield/],
  [["--over", "x^2 - 1"], 2, /--over: .*reducible/],
])("residue %j is refused in one line", (flags, status, message) => {
  const run = runCli(["residue", "x^3 - 6", ...flags]);
  expect([run.status, run.stdout, run.stderr.trim().split("\n").length]).toEqual([status, "", 1]);
  expect(run.stderr).toMatch(message);
});
