import { numberField } from "@buchmann/field";
import { referenceFields } from "../../../test/reference.ts";

export const real = (text) => Number(text.replace(" ", ""));
export const holds = ({ lower, upper }, value) => Number(lower) <= value && value <= Number(upper);
export const halfWidth = ({ lower, upper }) => (Number(upper) - Number(lower)) / 2;

/** The reference rows, each with its field and class number. */
export const loadFields = (...names) =>
  Promise.all(
    referenceFields(...names).map(async (row) => ({
      ...row,
      K: await numberField(row.polynomial),
      classNumber: row.classGroup.reduce((product, order) => product * BigInt(order), 1n),
    })),
  );
