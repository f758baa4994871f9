import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** The packages that an entry reaches, through any chain of static or dynamic imports. */
async function packagesReachedFrom(entry) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    platform: "node",
    format: "esm",
    logLevel: "silent",
    // The pool is told the name of a job at run time, and loads nothing else.
    external: ["./threads/index.ts", "gmp-wasm"],
  });
  return new Set(Object.keys(metafile.inputs).flatMap((path) => /^packages\/([^/]+)\//.exec(path)?.[1] ?? []));
}

test("the verifier imports neither the search nor the driver", async () => {
  const allowed = ["arith", "certificate", "factorbase", "field", "primes", "residue", "runtime"];
  expect([...(await packagesReachedFrom("packages/certificate/src/index.ts"))].sort()).toEqual(allowed);
  expect([...(await packagesReachedFrom("packages/cli/src/commands/verify.ts"))].sort()).toEqual(
    [...allowed, "cli"].sort(),
  );
  expect(await packagesReachedFrom("packages/buchmann/src/proof/load.ts")).toContain("relations");
});
