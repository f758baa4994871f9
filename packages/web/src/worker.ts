import { type ClassGroup, certificate, classGroup, numberField, type Progress, verifyCertificate } from "buchmann";
import { expose } from "comlink";

export type Enclosure = ClassGroup["regulator"];

/** What the page shows of a class group, as plain data. */
export type Result = ReturnType<typeof describe>;
export type Verdict = Awaited<ReturnType<typeof verifyCertificate>>;
export type Service = typeof service;

const MILLISECONDS_BETWEEN_REPORTS = 50;

let latest: { readonly text: string; readonly group: ClassGroup } | undefined;

function describe(group: ClassGroup) {
  const { polynomial, degree, signature, discriminant } = group.field;
  const { classNumber, invariants, generators, regulator, rootsOfUnity, torsionGenerator, units, assumes } = group;
  return {
    field: { polynomial, degree, signature, discriminant },
    ...{ classNumber, invariants, generators, regulator, rootsOfUnity, torsionGenerator, units, assumes },
    indices: group.statistics.indices,
  };
}

/** Passes on every new phase and every new index, but counts only now and then. */
function thinned(report: (progress: Progress) => void): (progress: Progress) => void {
  let [last, lastTime] = ["", 0];
  return (progress) => {
    const news = `${progress.phase} ${progress.index?.upper}`;
    if (news === last && Date.now() - lastTime < MILLISECONDS_BETWEEN_REPORTS) return;
    [last, lastTime] = [news, Date.now()];
    report(progress);
  };
}

async function groupOf(text: string, onProgress?: (progress: Progress) => void): Promise<ClassGroup> {
  latest = { text, group: await classGroup(await numberField(text), { onProgress }) };
  return latest.group;
}

const service = {
  compute: async (text: string, report: (progress: Progress) => void) => describe(await groupOf(text, thinned(report))),
  /** A cancellation ends the worker that knew the group. The seed is fixed, so it is found again as it was. */
  certify: async (text: string) =>
    JSON.stringify(await certificate(latest?.text === text ? latest.group : await groupOf(text))),
  verify: async (file: Blob) => verifyCertificate(await file.text()),
};

expose(service);
