// Makes a fresh clone ready to run from source: dependencies, and the WebAssembly kernels.
import { ensureInstalled } from "./build/current.mjs";
import { buildKernels } from "./build/kernels.mjs";

ensureInstalled();
await buildKernels();
