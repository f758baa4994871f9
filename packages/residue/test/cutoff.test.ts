import { expect, test } from "vitest";
import { InputError, LimitError, leastCutoff } from "../src/index.ts";

const DEGREES = [2, 6, 10, 20, 50];
const TABLE_1 = {
  "1e5": [1619, 1632],
  "1e10": [3169, 3181, 3194],
  "1e20": [6838, 6850, 6861],
  "1e50": [21619, 21629, 21639, 21665],
  "1e100": [56332, 56341, 56351, 56374, 56445],
  "1e200": [156151, 156160, 156169, 156191, 156256],
};

test.each(Object.entries(TABLE_1))("the paper's Table 1 at %s has the constant 2.325", (discriminant, row) => {
  expect(row.map((_, i) => leastCutoff({ discriminant, degree: DEGREES[i], constant: 2.325 }))).toEqual(row);
});

test("the theorem's own constant gives lower cutoffs", () => {
  const column = Object.keys(TABLE_1).map((discriminant) => leastCutoff({ discriminant, degree: 2 }));
  expect(column).toEqual([1618, 3167, 6834, 21604, 56293, 156041]);
  expect(leastCutoff({ discriminant: -(10n ** 20n), degree: 6 })).toBe(6845);
});

test("a large error reaches the Remark's range", () => {
  expect(leastCutoff({ discriminant: -3n, degree: 2, error: 1000 })).toBe(10);
});

test.each([
  [{ discriminant: "2" }, InputError, /at least 3/],
  [{ discriminant: "0" }, InputError, /at least 3/],
  [{ discriminant: "ten" }, InputError, /decimal number/],
  [{ degree: 1 }, InputError, /at least 2/],
  [{ error: 0 }, InputError, /positive/],
  [{ constant: 2 }, InputError, /from 2.324/],
  [{ error: 1e-7 }, LimitError, /error must be at least 0.00000\d+ here/],
])("%o is refused", (change, kind, message) => {
  const ask = () => leastCutoff({ discriminant: "1e20", degree: 6, ...change });
  expect(ask).toThrow(kind);
  expect(ask).toThrow(message);
});
