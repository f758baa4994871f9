import { expect, test } from "vitest";
import { degreeTerm, realPlaceTerm } from "../src/explicit-formula/dilogarithms.ts";

// u, then the two terms by PARI/GP's dilog. The series changes near u = 1.759.
const VALUES = [
  [0.0009765625, "0.0090993810286543769200", "0.0015337423693112766186"],
  [0.015625, "0.10226842406088980658", "0.024482657760357959955"],
  [0.25, "0.94325562821116549321", "0.37709437394854451877"],
  [1.0, "2.3931787932162580357", "1.3257987682834173742"],
  [1.75, "3.2329447325828862690", "2.0267573849549755511"],
  [1.765625, "3.2467548708908093672", "2.0390565353866620557"],
  [5.0, "4.6062157924507671877", "3.3357676032658722888"],
  [18.0, "4.9343085613274972451", "3.6633687374933646882"],
];

test.each(VALUES)("the dilogarithm terms at %f are enclosed tightly", (u, perDegree, perRealPlace) => {
  for (const [enclosure, value] of [
    [degreeTerm(u), perDegree],
    [realPlaceTerm(u), perRealPlace],
  ]) {
    expect(enclosure.contains(Number(value))).toBe(true);
    expect(enclosure.width).toBeLessThan(1e-12);
  }
});
