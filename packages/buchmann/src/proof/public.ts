// Each function loads its code when it is first called, so that a plain class group pays nothing for them.
import type { Certificate, Verdict } from "@buchmann/certificate";
import type { RunOptions } from "@buchmann/runtime";
import type { ClassGroup } from "../types.ts";

export type { Certificate, Verdict };

/**
 * A proof of a class group and its regulator that `verifyCertificate` checks without a search. It is plain JSON data.
 * It assumes GRH even where the result has been made unconditional.
 *
 * @example
 * const text = JSON.stringify(await certificate(group));
 */
export async function certificate(group: ClassGroup, options?: RunOptions): Promise<Certificate> {
  return (await import("./certificate.ts")).certificate(group, options);
}

/**
 * Checks a certificate, given as JSON text or as the parsed object. Nothing in it is trusted, and nothing is searched
 * for. Whatever the document holds, the answer is a verdict; only a timeout or an abort makes the promise reject.
 *
 * @example
 * const verdict = await verifyCertificate(text);
 * if (verdict.valid) verdict.classGroup; // ["2"]
 */
export async function verifyCertificate(source: unknown, options?: RunOptions): Promise<Verdict> {
  return (await import("@buchmann/certificate")).verifyCertificate(source, options);
}

/**
 * The class group that a certificate proves, with the generators and units that it was written from. It is verified,
 * and no relation is searched for. Rejects with an `InputError` if the certificate is not valid.
 *
 * @example
 * const group = await loadClassGroup(text);
 * await idealClass(group, "2, x + 1");
 */
export async function loadClassGroup(source: unknown, options?: RunOptions): Promise<ClassGroup> {
  return (await import("./load.ts")).loadClassGroup(source, options);
}
