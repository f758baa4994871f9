import { LIMITS } from "@buchmann/certificate";
import { InputError } from "@buchmann/runtime";
import { type ClassGroup, loadClassGroup, type NumberField } from "buchmann";
import type { Run } from "../command.ts";
import { readBounded } from "./files.ts";

/** The class group of the field, from a certificate that must be for the same polynomial. */
export async function loadGroupOf(field: NumberField, path: string, run: Run): Promise<ClassGroup> {
  const group = await loadClassGroup(readBounded(path, LIMITS.characters), run.options());
  if (group.field.polynomial === field.polynomial) return group;
  throw new InputError(`the certificate ${path} is for another field, that of ${group.field.polynomial.slice(0, 200)}`);
}
