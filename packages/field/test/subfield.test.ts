import { expect, test } from "vitest";
import { numberField } from "../src/index.ts";

test.each([
  ["x", "x^3 - 2", true],
  ["x^2 - 2", "x^4 + 1", true],
  ["x^2 - 3", "x^4 + 1", false],
  ["x^2 - 2", "x^3 - 2", false],
  ["7*x^2 - 10^30*14", "x^4 - 10*x^2 + 1", true],
  ["x^3 - 4", "(x + 10^9)^6 + 108", true],
  ["x^2 + 31", "Q(zeta_31)", true],
  ["x^2 - 31", "Q(zeta_31)", false],
  // These share their zeta function, so no splitting type tells them apart.
  ["x^8 - 97", "x^8 - 16*97", false],
  ["x^7 - 7*x + 3", "x^7 + 14*x^4 - 42*x^2 - 21*x + 9", false],
  ["x^8 - 97", "x^8 - 97^3", true],
])("whether %s embeds in %s is %s", async (small, large, expected) => {
  expect(await (await numberField(large)).hasSubfield(await numberField(small))).toBe(expected);
});
