import { expect, test } from "vitest";
import { degreeTerm, realPlaceTerm } from "../src/explicit-formula/dilogarithms.ts";

// u, then the two terms by PARI/GP's dilog. The series changes near u = 1.759.
const VALUES = [
[0.0009765625000, "0.0090993810286543769200", "0.0015337423693112766186"],
[0.01562500000, "0.10226842406088980658", "0.024482657760357959955"],
[0.2500000000, "0.94325562821116549321", "0.37709437394854451877"],
[1.000000000, "2.3931787932162580357", "1.3257987682834173742"],
[1.750000000, "3.2329447325828862690", "2.0267573849549755511"],
[1.765625000, "3.2467548708908093672", "2.0390565353866620557"],
[5.000000000, "4.6062157924507671877", "3.3357676032658722888"],
[18.00000000, "4.9343085613274972451", "3.6633687374933646882"],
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
