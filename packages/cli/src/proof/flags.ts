import { InputError } from "@buchmann/runtime";
import type { Flags, FlagTable } from "../flags.ts";

export const PROOF_FLAGS: FlagTable = {
  certificate: { value: "FILE", help: "write a proof there, for buchmann verify" },
  checkpoint: { value: "FILE", help: "save relations there as they are found, and resume from them" },
};

export interface ProofFiles {
  readonly certificate: string | undefined;
  readonly checkpoint: string | undefined;
}

/** Undefined if neither flag is given. Each file serves one field, so neither goes with a batch. */
export function readProofFiles(flags: Flags): ProofFiles | undefined {
  const [certificate, checkpoint] = ["certificate", "checkpoint"].map((name) => {
    flags.exclusive("input", name);
    const path = flags.read(name, "the name of a file", (text) => (text === "" || text === "-" ? undefined : text));
    if (path !== undefined && path === flags.text("output"))
      throw new InputError(`--${name} and --output name one file`);
    return path;
  });
  return (certificate ?? checkpoint) ? { certificate, checkpoint } : undefined;
}
