import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { rowsOf, runCli, scratch, startCli } from "./support.ts";

const CUBIC = "x^3 + 559752270111028720*x + 55137512477462689";

describe("factorbase", () => {
  test("gives the bound, the size and the list", () => {
    const [row] = rowsOf(runCli(["factorbase", "x^2 + 5", "--list", "--json"]).stdout);
    expect(row).toMatchObject({ criterion: "minkowski", bound: 2, size: 1, assumes: [], primes: [{ norm: 2 }] });
    expect(runCli(["factorbase", CUBIC, "--criterion", "bdf"]).stdout).toMatch(/at most 19162 .*bdf, assumes GRH/);
  });

  test("does not count to a huge bound, and refuses one past 2^53", () => {
    const large = ["factorbase", "x^3 - 1000000007", "--criterion", "minkowski"];
    expect(rowsOf(runCli([...large, "--json"]).stdout)).toMatchObject([{ bound: 490070132, size: null }]);
    expect(runCli([...large, "--list"])).toMatchObject({ status: 3, stderr: expect.stringContaining("listed up to") });
    expect(runCli(["factorbase", CUBIC, "--criterion", "minkowski"]).status).toBe(3);
  });

  test("compares and plots a family, past a bad row", () => {
    const cwd = scratch();
    const input = "x\nx^2\nx^2 + 30030\n";
    const { status, stdout } = runCli(["factorbase", "--input", "-", "--plot", "b.svg", "--json"], { input, cwd });
    expect(status).toBe(1);
    expect(rowsOf(stdout)).toMatchObject([{ bounds: { least: 1 } }, { input: "x^2" }, { bounds: { minkowski: 220 } }]);
    const svg = readFileSync(join(cwd, "b.svg"), "utf8");
    for (const label of ["log |Δ|", "Bach", "Grenié–Molteni", "least that generates"])
      expect(svg).toContain(`>${label}<`);
  });
});

describe("sweep", () => {
  test("writes rows, a table that a spreadsheet reads, and a plot", () => {
    const cwd = scratch();
    const flags = ["--bounds", "20,50", "--repeats", "2", "--json", "--csv", "s.csv", "--plot", "s.svg"];
    const { status, stdout } = runCli(["sweep", "-x^3 + 11", ...flags], { cwd });
    expect(status).toBe(0);
    expect(rowsOf(stdout)).toMatchObject([20, 20, 50, 50].map((bound) => ({ bound, status: "ok", classNumber: "2" })));
    const [header, ...records] = readFileSync(join(cwd, "s.csv"), "utf8").trimEnd().split("\n");
    expect(records).toHaveLength(4);
    expect(records[0]).toMatch(/^'-x\^3 \+ 11,20,/);
    expect(records[0].split(",")).toHaveLength(header.split(",").length);
    expect(readFileSync(join(cwd, "s.svg"), "utf8")).toContain(">default<");
  });

  test("the timeout applies to each run", () => {
    const { status, stdout } = runCli([
      "sweep",
      "x^11 - 10007",
      "--bounds",
      "90,99",
      "--repeats",
      "1",
      "--timeout",
      "1",
      "--json",
    ]);
    expect(status).toBe(0);
    expect(rowsOf(stdout)).toMatchObject([90, 99].map((bound) => ({ bound, status: "timeout", classNumber: null })));
  });

  test("an interrupt loses no finished row", async () => {
    const cwd = scratch();
    const run = startCli(["sweep", "x^3 - 11", "--repeats", "1000000", "--json", "--csv", "s.csv"], cwd);
    await vi.waitFor(() => expect(run.stdout.split("\n").length).toBeGreaterThan(3), { timeout: 60_000 });
    run.child.kill("SIGINT");
    await run.ended;
    const table = readFileSync(join(cwd, "s.csv"), "utf8");
    expect(table.endsWith("\n")).toBe(true);
    expect(table.split("\n").length - 2).toBeGreaterThanOrEqual(rowsOf(run.stdout).length);
  });

  test.each([
    [["--csv", "fields.txt"], /name the same file/],
    [["--csv", "missing/s.csv"], /cannot write/],
    [["--plot", "s.png"], /ends in \.svg/],
    [["--bounds", "5,,7"], /--bounds must be/],
  ])("%j is refused before any work", (flags, message) => {
    const cwd = scratch();
    writeFileSync(join(cwd, "fields.txt"), "x^2 + 5\n");
    const result = runCli(["sweep", "--input", "fields.txt", ...flags], { cwd });
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(readFileSync(join(cwd, "fields.txt"), "utf8")).toBe("x^2 + 5\n");
  });
});
