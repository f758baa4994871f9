// The worker's entry when running from source: Node 20 does not load TypeScript in a worker by itself.
import { fileURLToPath } from "node:url";
import { register } from "tsx/esm/api";

register({ tsconfig: fileURLToPath(new URL("../../../../../tsconfig.json", import.meta.url)) });
await import("./serve.ts");
