export { isSubfield } from "./is-subfield.ts";
