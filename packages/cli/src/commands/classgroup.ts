import { certificate, classGroup, narrowClassGroup } from "buchmann";
import type { ClassGroupResult } from "../classgroup/result.ts";
import { classGroupText } from "../classgroup/text.ts";
import type { FieldCommand } from "../command.ts";
import { BASE_FLAGS, DRIVER_FLAGS, driverArguments, readDriverOptions } from "../driver-flags.ts";
import type { Flags } from "../flags.ts";

function options(flags: Flags) {
  flags.exclusive("expand", "no-units");
  flags.exclusive("certificate", "input");
  flags.exclusive("certificate", "output");
  return {
    driver: readDriverOptions(flags),
    choseBase: Object.keys(BASE_FLAGS).some((name) => flags.has(name)),
    digits: flags.integer("digits"),
    expand: flags.has("expand"),
    units: !flags.has("no-units"),
    narrow: flags.has("narrow"),
    certificate: flags.text("certificate"),
    statistics: flags.has("statistics"),
    explain: flags.has("explain"),
  };
}

export const command: FieldCommand<ReturnType<typeof options>, ClassGroupResult> = {
  kind: "field",
  summary: "The class group, regulator and units of a number field",
  usage: "POLYNOMIAL [FLAGS]",
  examples: [
    'buchmann "x^3 - 11"',
    'buchmann "Q(sqrt(79))" --explain',
    "buchmann --discriminant -3299 --json",
    'buchmann "x^2 - 9199" --digits 50 --expand',
    'buchmann "x^2 - 79" --narrow --certificate proof.json',
    "buchmann --input fields.txt --output results.csv --no-units --timeout 60",
  ],
  flags: {
    digits: { value: "N", help: "correct digits of the regulator (default 20)" },
    expand: { help: "write each unit as one element, not as a product of powers" },
    "no-units": { help: "leave the units out" },
    narrow: { help: "add the narrow class group" },
    certificate: { value: "FILE", help: "write a certificate there, for buchmann verify" },
    explain: { help: "the chain of proof, with this field's numbers" },
    statistics: { help: "sizes and timings of the computation" },
    ...DRIVER_FLAGS,
  },
  options,

  async compute(field, options, run) {
    const files = options.certificate ? await import("../proof/files.ts") : undefined;
    if (options.certificate) files?.checkWritable(options.certificate);
    const group = await classGroup(field, { ...driverArguments(options.driver, run), digits: options.digits });
    if (options.certificate) {
      run.onProgress?.({ phase: "certificate" });
      files?.writeAtomically(options.certificate, `${JSON.stringify(await certificate(group, run.options()))}\n`);
    }
    const units = () =>
      options.expand ? group.expandedUnits(run.options()).map((unit) => [[unit, 1n] as const]) : group.units;
    return {
      degree: field.degree,
      signature: field.signature,
      discriminant: field.discriminant,
      classNumber: group.classNumber,
      classGroup: group.invariants,
      narrowClassGroup: options.narrow ? (await narrowClassGroup(group, run.options())).invariants : undefined,
      generators: group.generators,
      regulator: group.regulator,
      rootsOfUnity: group.rootsOfUnity,
      torsionGenerator: group.torsionGenerator,
      units: options.units ? run.control.run(units) : undefined,
      assumes: group.assumes,
      halting: group.halting,
      factorBase: group.factorBase,
      statistics: options.statistics ? group.statistics : undefined,
      explanation: options.explain ? (await import("../classgroup/explain.ts")).explain(group) : undefined,
    };
  },

  columns: (options) => [
    ...["degree", "signature", "discriminant", "classNumber", "classGroup", "generators"],
    ...["regulator.lower", "regulator.upper", "rootsOfUnity", "torsionGenerator"],
    ...(options.units ? ["units"] : []),
    "assumes",
    ...(options.narrow ? ["narrowClassGroup"] : []),
    ...(options.statistics ? STATISTICS_COLUMNS : []),
    ...(options.explain ? ["explanation"] : []),
  ],

  text: (row, options) => classGroupText(row, options.expand, options.choseBase),
};

const STATISTICS_COLUMNS = [
  ...["factorBase.bound", "factorBase.size", "statistics.relations", "statistics.candidates"],
  ...["factorbase", "generation", "relations", "algebra", "units", "oracle"].map(
    (phase) => `statistics.milliseconds.${phase}`,
  ),
];
