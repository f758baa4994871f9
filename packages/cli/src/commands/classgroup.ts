import { checkUnconditionalReach, classGroup, narrowClassGroup, unconditional } from "buchmann";
import type { ClassGroupResult } from "../classgroup/result.ts";
import { classGroupText } from "../classgroup/text.ts";
import type { FieldCommand } from "../command.ts";
import { BASE_FLAGS, DRIVER_FLAGS, driverArguments, readDriverOptions } from "../driver-flags.ts";
import type { Flags } from "../flags.ts";
import { PROOF_FLAGS, readProofFiles } from "../proof/flags.ts";

function options(flags: Flags) {
  flags.exclusive("expand", "no-units");
  return {
    driver: readDriverOptions(flags),
    choseBase: Object.keys(BASE_FLAGS).some((name) => flags.has(name)),
    digits: flags.integer("digits"),
    expand: flags.has("expand"),
    units: !flags.has("no-units"),
    narrow: flags.has("narrow"),
    unconditional: flags.has("unconditional"),
    files: readProofFiles(flags),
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
    "buchmann --discriminant -3299 --unconditional --json",
    'buchmann "x^2 - 9199" --digits 50 --expand',
    'buchmann "x^2 - 79" --narrow --certificate proof.json',
    "buchmann --input fields.txt --output results.csv --no-units --timeout 60",
  ],
  flags: {
    digits: { value: "N", help: "correct digits of the regulator (default 20)" },
    expand: { help: "write each unit as one element, not as a product of powers" },
    "no-units": { help: "leave the units out" },
    narrow: { help: "add the narrow class group" },
    unconditional: { help: "prove the result without GRH, where Minkowski's bound is within reach" },
    ...PROOF_FLAGS,
    explain: { help: "the chain of proof, with this field's numbers" },
    statistics: { help: "sizes and timings of the computation" },
    ...DRIVER_FLAGS,
  },
  options,

  async compute(field, options, run) {
    const settings = { ...driverArguments(options.driver, run), digits: options.digits };
    if (options.unconditional) await checkUnconditionalReach(field);
    const group = await (options.files
      ? (await import("../proof/compute.ts")).classGroupWithFiles(field, settings, options.files, run)
      : classGroup(field, settings));
    const proved = options.unconditional
      ? await unconditional(group, { ...run.options(), onProgress: run.onProgress })
      : undefined;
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
      assumes: (proved ?? group).assumes,
      unconditional: proved?.unconditional,
      halting: group.halting,
      factorBase: group.factorBase,
      statistics: options.statistics ? group.statistics : undefined,
      explanation: options.explain ? (await import("../classgroup/explain.ts")).explain(proved ?? group) : undefined,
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
