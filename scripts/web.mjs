// Builds the web page, and serves it unless told not to.
// usage: node scripts/web.mjs [--out DIR] [--port N] [--no-serve]
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "./build/files.mjs";
import { buildPage, servePage } from "./build/page.mjs";

const { values } = parseArgs({
  options: { out: { type: "string" }, port: { type: "string", default: "4173" }, "no-serve": { type: "boolean" } },
});
const folder = values.out ? resolve(process.env.INIT_CWD ?? ".", values.out) : join(root, "packages/web/dist");

await buildPage(folder);
console.log(`The page is in ${folder}`);
if (!values["no-serve"]) console.log(`Serving it at ${(await servePage(folder, { port: Number(values.port) })).url}`);
