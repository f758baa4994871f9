// Compiles the WebAssembly kernels whose sources have changed, or those named.
// usage: node scripts/kernels.mjs [NAME...]
import { buildKernels } from "./build/kernels.mjs";

await buildKernels(process.argv.slice(2));
