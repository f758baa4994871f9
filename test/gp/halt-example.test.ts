import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { executable } from "../cli.ts";
import { runGp } from "./gp.ts";

test("the gp example gets its verdicts from the executable", () => {
  vi.stubEnv("BUCHMANN", `"${process.execPath}" "${executable}"`);
  const output = runGp(readFileSync(new URL("../../examples/halt.gp", import.meta.url), "utf8"));
  expect(output.match(/go on|halt/g)).toEqual(["go on", "go on", "halt"]);
});
