#!/usr/bin/env node
// Starts the program, in the main thread or in a worker, from V8's cache of its compiled code.
// Another version of Node rejects the cache, and compiles the source.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const inWorker = globalThis.isBuchmannWorker;

// A run of a few seconds, with its hot loops in WebAssembly, gains little from V8's optimising compiler and parallel
// collector, and they take the cores from our workers.
const V8_FLAGS = [
  "--no-turbo-inlining",
  "--no-turbo-loop-peeling",
  "--interrupt-budget=1200000",
  "--no-parallel-scavenge",
  "--no-allocation-site-pretenuring",
];

// The flags belong to the whole process, and are set before any code is hot: V8 can abort if a limit changes under a
// compilation, as --max-inlined-bytecode-size is known to make it.
if (!inWorker && process.versions.v8.startsWith("11.3.")) require("node:v8").setFlagsFromString(V8_FLAGS.join(" "));

// Cached code cannot use import() itself.
const importModule = async (name) => (name.startsWith("node:") ? require(name) : import(name));

const program = `${__dirname}/PROGRAM`;
const cachedData = existsSync(`${program}.cache`) ? readFileSync(`${program}.cache`) : undefined;
const script = new Script(readFileSync(`${program}.js`, "utf8"), { filename: `${program}.js`, cachedData });
const { main, serve } = script.runInThisContext()(require, importModule, __filename);

// The build makes the cache from this.
module.exports = script;
if (inWorker) serve();
else main();
