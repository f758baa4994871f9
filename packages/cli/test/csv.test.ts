import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { csvLine, csvTable } from "../src/output/csv.ts";

test("a table reads back, with paths and lists", () => {
  const rows = [{ name: 'a "b", c\nd', group: [6n, 2n], time: { all: -1.5 } }];
  expect(parse(csvTable(["name", "group", "time.all", "absent"], rows))).toEqual([
    ["name", "group", "time.all", "absent"],
    ['a "b", c d', "[6, 2]", "-1.5", ""],
  ]);
});

test("a spreadsheet neither rounds an integer nor runs text", () => {
  const cells = [-23n, -(10n ** 20n) - 1n, "-x^2 + 5", "=1+1", " @SUM(A1)", "+1"];
  expect(parse(csvLine(cells))).toEqual([
    ["-23", "\t-100000000000000000001", "'-x^2 + 5", "'=1+1", "' @SUM(A1)", "'+1"],
  ]);
});
