#!/usr/bin/env node
// Starts the program, in the main thread or in a worker, from V8's cache of its compiled code.
// Another version of Node rejects the cache, and compiles the source.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const program = `${__dirname}/PROGRAM`;
const cachedData = existsSync(`${program}.cache`) ? readFileSync(`${program}.cache`) : undefined;
const script = new Script(readFileSync(`${program}.js`, "utf8"), { filename: `${program}.js`, cachedData });

// Cached code cannot use import() itself.
const importModule = async (name) => (name.startsWith("node:") ? require(name) : import(name));

module.exports = { script, ...script.runInThisContext()(require, importModule, __filename) };
if (!globalThis.isBuchmannWorker) module.exports.main();
