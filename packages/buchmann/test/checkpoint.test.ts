import { readFileSync } from "node:fs";
import { certificate, classGroup, InputError, numberField, verifyCertificate } from "buchmann";
import { expect, test } from "vitest";
import { writeCheckpoint } from "../src/proof/checkpoint/format.ts";

/** Runs to the end, or until `isEnough` holds for the progress. Gives every text that was saved. */
async function run(polynomial, resume, options = {}, isEnough = () => false) {
  const texts = [];
  const abort = new AbortController();
  const group = await classGroup(await numberField(polynomial), {
    ...{ workers: 1, signal: abort.signal, ...options },
    checkpoint: { resume, save: (text) => void texts.push(text) },
    onProgress: (progress) => isEnough(progress) && abort.abort("enough"),
  }).catch((error) => {
    if (error !== "enough") throw error;
  });
  return { group, texts, data: texts.length > 0 ? JSON.parse(texts.at(-1)).data : undefined };
}

const relationsOf = ({ relations, elements }) =>
  relations.map((relation) => JSON.stringify(relation.map(([i, power]) => [elements[i][0], power])));

const CUBIC = "x^3 - 100003*x + 1234567891";
const CASES = [
  ["relations", CUBIC, { search: { largePrimes: true }, factorBase: { size: 150 } }],
  ["generation", CUBIC, { factorBase: { size: 40, criterion: "bach" } }],
  ["relations", "x^2 - 10^33 - 61", { search: { source: "sieve" } }],
  ["generation", "x^2 + 10^29 + 319", { search: { source: "sieve" }, factorBase: { criterion: "bach" } }],
];

test.each(CASES)(
  "a run that is cut short during %s resumes: %s",
  { timeout: 60_000 },
  async (phase, polynomial, options) => {
    const whole = await run(polynomial, undefined, options);
    const first = await run(polynomial, undefined, options, (p) => p.phase === phase && p.found > 0);
    expect(first.group).toBeUndefined();
    const before = relationsOf(first.data);
    expect(before.length).toBeGreaterThan(0);
    expect(before.length).toBeLessThan(whole.data.relations.length);

    const second = await run(polynomial, first.texts.at(-1), options);
    expect(second.group.invariants).toEqual(whole.group.invariants);
    expect(second.group.regulator.lower.slice(0, 18)).toBe(whole.group.regulator.lower.slice(0, 18));
    const after = relationsOf(second.data);
    expect(after.slice(0, before.length)).toEqual(before);
    expect(after.slice(before.length).filter((relation) => before.includes(relation))).toEqual([]);
    expect(await verifyCertificate(await certificate(second.group))).toMatchObject({ valid: true });
  },
);

test("saving changes nothing in the result, and a finished run needs no more search", async () => {
  const plain = await classGroup(await numberField(CUBIC), { workers: 1 });
  const first = await run(CUBIC, undefined);
  expect([first.group.generators, first.group.units]).toEqual([plain.generators, plain.units]);
  const second = await run(CUBIC, first.texts.at(-1));
  expect(second.group.invariants).toEqual(plain.invariants);
  expect(second.group.statistics.candidates).toBe(0);
  expect(second.texts).toEqual([]);
});

test.each([
  [{ size: 30 }],
  [{ size: 400 }],
  [{ primes: [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 1009] }],
])("a run on another base keeps what it cannot use: %j", { timeout: 60_000 }, async (factorBase) => {
  const first = await run(CUBIC, undefined, { search: { largePrimes: true } });
  const second = await run(CUBIC, first.texts.at(-1), { factorBase, seed: 5, search: { largePrimes: false } });
  expect(second.group.invariants).toEqual(first.group.invariants);
  const before = relationsOf(first.data);
  expect(relationsOf(second.data ?? first.data).slice(0, before.length)).toEqual(before);
  expect(await verifyCertificate(await certificate(second.group))).toMatchObject({ valid: true });
});

test("a checkpoint that was stored in version 1 resumes", async () => {
  const text = readFileSync(new URL("../../../test/fixtures/checkpoint-v1.json", import.meta.url), "utf8");
  const { group, data } = await run("3*x^3 - 1011*x + 700001", text);
  expect(group.invariants.map(String)).toEqual(["24", "2"]);
  expect(data.relations.length).toBeGreaterThan(JSON.parse(text).data.relations.length);
});

test("a checkpoint that cannot be used is refused before anything is saved", async () => {
  const { texts, data } = await run("x^3 - 11", undefined);
  const text = texts.at(-1);
  const forged = structuredClone(data);
  forged.elements[3][0][0] += 1;
  const cases = [
    ["x^3 - 12", text, /for another field, that of "x\^3 - 11"/],
    ["x^3 - 11", text.slice(0, -20), /damaged: the file is not valid JSON/],
    ["x^3 - 11", text.replace('"baseSize":', '"baseSize":1'), /damaged: its checksum does not match/],
    ["x^3 - 11", writeCheckpoint(forged), /damaged: elements\[3\]/],
    ["x^3 - 11", text.replace('"version":1', '"version":2'), /version is not 1/],
    ["x^3 - 11", '{"notes": 1}', /not a checkpoint/],
  ];
  for (const [polynomial, resume, message] of cases) {
    const save = () => expect.unreachable("nothing may be saved");
    const error = await classGroup(await numberField(polynomial), { checkpoint: { resume, save } }).catch((e) => e);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  }
});

test("slow saves never overlap, and one that fails stops the run", { timeout: 60_000 }, async () => {
  const field = await numberField(CUBIC);
  let [active, most, calls] = [0, 0, 0];
  const slow = async () => {
    most = Math.max(most, ++active);
    await new Promise((resolve) => setTimeout(resolve, 20));
    active--;
  };
  await classGroup(field, { checkpoint: { save: slow } });
  expect([active, most]).toEqual([0, 1]);
  const failing = () => {
    if (++calls > 1) throw new Error("disk full");
  };
  await expect(classGroup(field, { checkpoint: { save: failing } })).rejects.toThrow("disk full");
});
