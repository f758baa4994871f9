export { forget } from "./pool.ts";
export { SharedRun } from "./shared-run.ts";
