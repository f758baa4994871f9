// Runs the executable of this checkout, after whatever installing and building it needs.
import { createRequire } from "node:module";
import { ensureExecutable } from "./build/current.mjs";

const executable = await ensureExecutable();
// A package manager runs its scripts in the root, but the user's paths start where the user is.
const { npm_lifecycle_event: script, INIT_CWD: origin } = process.env;
if (origin && (script === "buchmann" || script === "start")) process.chdir(origin);
createRequire(import.meta.url)(executable);
