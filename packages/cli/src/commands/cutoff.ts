import { type CutoffQuery, leastCutoff } from "@buchmann/residue";
import type { PlainCommand } from "../command.ts";
import { toBigInt } from "../common-flags.ts";

/** A decimal such as 1e100000 is read by its logarithm, and an expression such as 10^20 is evaluated. */
const toDiscriminant = (text: string) => (/^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text) ? text : toBigInt(text));

export const command: PlainCommand<CutoffQuery, { cutoff: number }> = {
  kind: "plain",
  summary: "The least cutoff at which Theorem 1 of Belabas and Friedman gives an error",
  usage: "--discriminant D --degree N [--error E]",
  examples: [
    "buchmann cutoff --discriminant 1e20 --degree 6",
    "buchmann cutoff --discriminant 1e200 --degree 50 --error 0.01 --json",
  ],
  operands: [],
  flags: {
    discriminant: { value: "D", help: "the field's discriminant, or a bound on its size" },
    degree: { value: "N", help: "the field's degree" },
    error: { value: "E", help: "the error to stay below (default: half of log 2)" },
    constant: { value: "C", help: "in place of the theorem's 2.324; the paper's table uses 2.325" },
  },
  options: (flags) => ({
    discriminant: flags.read("discriminant", "a number such as 1e20", toDiscriminant) ?? flags.missing("discriminant"),
    degree: flags.integer("degree", 2) ?? flags.missing("degree"),
    error: flags.positive("error"),
    constant: flags.positive("constant"),
  }),
  compute: async (_operands, query) => ({ cutoff: leastCutoff(query) }),
  text: ({ cutoff }) => `${cutoff}`,
};
