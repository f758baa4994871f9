#!/usr/bin/env node
// Starts the program, in the main thread or in a worker, from V8's cache of its compiled code.
// Another version of Node rejects the cache, and compiles the source.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

/** "worker", or one of the two rehearsals that make the caches: "plain" and "tuned". */
const role = globalThis.buchmannRole;

// Left alone, the optimising compiler takes over half the processor time of a run of a few seconds, in every thread.
const COMPILER_FLAGS =
  "--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=150 --interrupt-budget=250000 --no-turbo-loop-peeling";
const MILLISECONDS_BEFORE_TUNING = 100;

// The flags belong to the whole process, and to the V8 of Node 20. Setting them takes time that a short run would
// not win back, and voids the caches made without them: so they come late, but before any worker.
let tunable = process.versions.v8.startsWith("11.3.") && (role === undefined || role === "tuned");
function tune() {
  if (tunable) require("node:v8").setFlagsFromString(COMPILER_FLAGS);
  tunable = false;
}

function requireModule(name) {
  const exports = require(name);
  if (name === "node:worker_threads") tune();
  return exports;
}

// Cached code cannot use import() itself.
const importModule = async (name) => (name.startsWith("node:") ? requireModule(name) : import(name));

if (role === "tuned") tune();
const program = `${__dirname}/PROGRAM`;
const cache = `${program}.${role === undefined || role === "plain" ? "plain" : "tuned"}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(`${program}.js`, "utf8"), { filename: `${program}.js`, cachedData });
const { main, serve } = script.runInThisContext()(requireModule, importModule, __filename);

module.exports = script;
if (tunable) setTimeout(tune, MILLISECONDS_BEFORE_TUNING).unref();
if (role === "worker") serve();
else main();
