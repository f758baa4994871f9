// For those who want a field's class group and units: compute them, use them, and have the proof checked.
// usage: pnpm tsx examples/class-group.ts [POLYNOMIAL]
import { certificate, classGroup, idealClass, numberField, verifyCertificate } from "buchmann";

const field = await numberField(process.argv[2] ?? "x^3 - 11");
const group = await classGroup(field);
console.log(
  `${field.polynomial}: class group [${group.invariants.join(", ")}], assuming ${group.assumes.join(" and ") || "nothing"}`,
);
console.log(`regulator in [${group.regulator.lower}, ${group.regulator.upper}]`);

for (const { generators } of [2, 3, 5].flatMap((p) => field.primesAbove(p))) {
  const { order } = await idealClass(group, generators);
  console.log(`the prime (${generators.join(", ")}) has order ${order}`);
}

const verdict = await verifyCertificate(JSON.stringify(await certificate(group)));
console.log(verdict.valid ? "the certificate is valid" : `the certificate is rejected: ${verdict.reason}`);
