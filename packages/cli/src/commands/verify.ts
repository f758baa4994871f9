import { LIMITS, type Verdict, verifyCertificate } from "@buchmann/certificate";
import type { PlainCommand } from "../command.ts";
import { oneLine } from "../failure.ts";
import { labelled, showAssumptions, showEnclosure, showGroup } from "../output/text.ts";
import { readBounded } from "../proof/files.ts";

export const command: PlainCommand<undefined, Verdict> = {
  kind: "plain",
  summary: "Checks a certificate, trusting nothing in it",
  usage: "FILE",
  examples: ["buchmann verify proof.json", "buchmann verify proof.json --json --timeout 60"],
  operands: ["FILE"],
  flags: {},
  options: () => undefined,
  compute: ([path], _options, run) => verifyCertificate(readBounded(path, LIMITS.characters), run.options()),
  negative: (verdict) => !verdict.valid,
  text: (verdict) =>
    verdict.valid
      ? labelled([
          ["Certificate", "valid"],
          ["Field", verdict.polynomial],
          ["Class group", showGroup(verdict.classGroup.map(BigInt))],
          ["Regulator", showEnclosure(verdict.regulator)],
          ["Assumes", showAssumptions(verdict.assumes)],
        ])
      : `Certificate rejected: ${oneLine(verdict.reason)}`,
};
