import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.mjs";
import { changedAt, list, root, writeAtomically } from "./files.mjs";

const ENTRY = `
  export const main = () => import("./packages/cli/src/main.ts");
  export const serve = () => import("./packages/runtime/src/threads/node/serve.ts");`;
const WORKER = 'globalThis.isBuchmannWorker = true;\nrequire("./LAUNCHER");\n';

/** Fields that between them reach the code that most runs need. */
const REHEARSAL = ["x^3 - 11", "x^2 + 23", "x^2 - 79", "x^4 + 5*x^2 + 125", "2*x^5 - 19", "x^8 - 3*x + 7"];
const STORED_CERTIFICATE = join(root, "test/fixtures/certificate-v1.json");
const HOUR = 3_600_000;

/** One script, as Node loads that faster than modules. Each part of it is initialised when first imported. */
async function bundleProgram() {
  const [{ text }] = await bundle({
    forCommands: true,
    stdin: { contents: ENTRY, resolveDir: root },
    platform: "node",
    format: "cjs",
    // Every thread reads the source. Names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    define: { "import.meta.url": "launcherUrl.href" },
    banner: {
      js: `(function (require, importModule, launcher) { "use strict";
        const module = {}, launcherUrl = { get href() { return require("node:url").pathToFileURL(launcher).href; } };`,
    },
    footer: { js: "return module.exports; })" },
  });
  return text.replace(/\bimport\(/g, "importModule(");
}

/** Runs the program, and returns V8's compiled code for every function that this run or an earlier one reached. */
function rehearse(launcher, args) {
  const script = `
    const script = require(process.argv[1]);
    process.on("exit", () => require("node:fs").writeFileSync(3, script.createCachedData()));`;
  const { output } = spawnSync(process.execPath, ["-e", script, launcher, ...args], {
    input: REHEARSAL.join("\n"),
    stdio: ["pipe", "ignore", "ignore", "pipe"],
    maxBuffer: 2 ** 28,
    timeout: 20_000,
    killSignal: "SIGKILL",
  });
  return output?.[3];
}

/**
 * Writes cli.js and what it loads. Several builds and runs may go at once: a program's files are named by their
 * content, and outlive it by an hour. The date of cli.js is when its sources were read.
 */
export async function buildExecutable(folder) {
  const start = new Date();
  const source = await bundleProgram();
  const program = `program-${createHash("sha256").update(source).digest("hex").slice(0, 12)}`;
  const launcher = readFileSync(new URL("launcher.cjs", import.meta.url), "utf8").replace("PROGRAM", program);
  const write = (name, contents, options) => writeAtomically(join(folder, name), contents, options);

  write("package.json", '{ "type": "commonjs" }\n');
  write(`${program}.js`, source.replaceAll('"./worker.js"', `"./${program}.worker.js"`));
  write(`${program}.launcher.js`, launcher);
  write(`${program}.worker.js`, WORKER.replace("LAUNCHER", `${program}.launcher.js`));
  for (const args of [
    ["--input", "-"],
    ["verify", STORED_CERTIFICATE],
  ]) {
    const cache = rehearse(join(folder, `${program}.launcher.js`), [...args, "--workers", "1"]);
    if (cache?.length) write(`${program}.cache`, cache);
  }
  write("cli.js", launcher, { mode: 0o755 });
  utimesSync(join(folder, "cli.js"), start, start);

  for (const file of list(folder).map((name) => join(folder, name))) {
    if (/program-[0-9a-f]{12}\.[^/\\]*$/.test(file) && changedAt(file) < start - HOUR) rmSync(file, { force: true });
  }
}
