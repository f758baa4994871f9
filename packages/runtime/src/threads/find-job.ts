import type { Job } from "../job.ts";

/** Loads the job "P/N". The build replaces this file with a table of the files that the pattern matches. */
export async function findJob(name: string): Promise<Job<unknown, unknown, unknown, unknown>> {
  const cut = name.lastIndexOf("/");
  return (await import(`../../../${name.slice(0, cut)}/src/jobs/${name.slice(cut + 1)}.ts`)).job;
}
