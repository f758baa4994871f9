import { readFileSync } from "node:fs";

/** Reference rows computed with PARI/GP 2.15.2: "classics", "small", "awkward" or "medium". */
export const referenceFields = (...names) =>
  names.flatMap((name) =>
    readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
