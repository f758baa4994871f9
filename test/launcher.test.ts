import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { executable } from "./cli.ts";
import { referenceFields } from "./reference.ts";

test("the executable accepts its code cache, and changes no V8 flag once the program has started", () => {
  // The tag is a hash of V8's flags. A change under a running compilation can abort the process.
  const script = `
    const { cachedDataVersionTag } = require("node:v8");
    const { cachedDataRejected } = require(process.argv[1]);
    const atStart = cachedDataVersionTag();
    process.on("exit", () => console.error(cachedDataRejected, cachedDataVersionTag() === atStart));`;
  const input = referenceFields("small")
    .map(({ polynomial }) => polynomial)
    .join("\n");
  const args = ["-e", script, executable, "--input", "-", "--workers", "2"];
  const { status, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8", timeout: 120_000 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "false true\n" });
});
