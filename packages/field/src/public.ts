export { InputError, LimitError, TimeoutError } from "@buchmann/runtime";
export { type NumberField, type NumberFieldOptions, numberField, type PrimeFactor } from "./number-field.ts";
