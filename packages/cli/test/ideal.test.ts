import { expect, test } from "vitest";
import { rowsOf, runCli, scratch } from "./support.ts";

const ask = (...args) => rowsOf(runCli([...args, "--json"]).stdout)[0];

test("ideal gives the class, and a generator where there is one", () => {
  expect(ask("ideal", "x^2 + 5", "--ideal", "3, x + 1")).toMatchObject({
    class: ["1"],
    order: "2",
    principal: false,
    generator: null,
  });
  const principal = ask("ideal", "x^2 + 5", "--ideal", "6, x - 5", "--unconditional");
  expect(principal).toMatchObject({ class: ["0"], principal: true, generator: [["x + 1", "1"]], assumes: [] });
});

test("ideal answers from a certificate, on the same generators", () => {
  const file = `${scratch()}/proof.json`;
  const { generators } = ask("x^2 + 3299", "--certificate", file, "--seed", "5");
  const answer = ask("ideal", "x^2 + 3299", "--certificate", file, "--ideal", generators[1].join(", "));
  expect(answer).toMatchObject({ class: ["0", "1"], generators });
  expect(runCli(["ideal", "x^2 + 5", "--certificate", file, "--ideal", "2"])).toMatchObject({ status: 2, stdout: "" });
});

test("a bad ideal is refused before the class group is computed", () => {
  const { status, stderr } = runCli(["ideal", "x^3 + 559752270111028720*x + 55137512477462689", "--ideal", "0"]);
  expect([status, stderr]).toEqual([2, "buchmann: the ideal is zero\n"]);
  expect(runCli(["ideal", "x^2 + 5"]).status).toBe(2);
});

test("--unconditional drops GRH, the same on any number of workers", () => {
  const [alone, shared] = ["1", "2"].map((workers) =>
    ask("x^3 - 100003*x - 7", "--unconditional", "--workers", workers),
  );
  expect(alone).toMatchObject({ assumes: [], unconditional: { minkowskiBound: expect.any(Number) } });
  expect(shared).toEqual(alone);
});

test("--unconditional refuses a field out of reach before its class group is computed", () => {
  const { status, stderr } = runCli(["x^2 + 2^255 - 19", "--unconditional"]);
  expect(status).toBe(3);
  expect(stderr).toMatch(/^buchmann: a proof without GRH would take about \S+ years/);
});
