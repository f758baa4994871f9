import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { Control, InputError, LimitError, Session, TimeoutError } from "../src/index.ts";
import { job } from "./src/jobs/probe.ts";

const open = (options = {}) => new Session(job, { caller: threadId }, new Control({ workers: 2, ...options }));
const range = (length) => Array.from({ length }, (_, id) => id);
const inputs = (length, input) => range(length).map((id) => ({ id, ...input }));
const ids = (outputs) => outputs.map(({ id }) => id);
const threads = (outputs) => new Set(outputs.map(({ thread }) => thread));
const elsewhere = (outputs) => outputs.filter(({ thread }) => thread !== threadId);
const counter = () => new Int32Array(new SharedArrayBuffer(4));

function* endless(input, read = { count: 0 }) {
  for (;;) yield { id: read.count++, ...input };
}

async function until(stream, enough) {
  const outputs = [];
  for await (const output of stream) {
    outputs.push(output);
    if (enough(outputs)) break;
  }
  return outputs;
}

const warmUp = (workers = 2) =>
  until(open({ workers }).stream(endless({ blocks: 5 })), (outputs) => threads(outputs).size === workers);

const expectSilence = (beats) =>
  vi.waitFor(async () => {
    const before = beats[0];
    await delay(100);
    expect(beats[0]).toBe(before);
  }, 5000);

function runScript(body) {
  const script = `
    import { Control, Session } from "${new URL("../src/index.ts", import.meta.url)}";
    import { job } from "${new URL("./src/jobs/probe.ts", import.meta.url)}";
    const open = (workers) => new Session(job, { caller: 0 }, new Control({ workers }));
    let started = 0;
    process.on("worker", () => started++);
    ${body};
    setImmediate(() => console.log(started));`;
  const flags = ["--import", "tsx", "--input-type=module", "-e", script];
  const { stdout, stderr, status } = spawnSync(process.execPath, flags, { encoding: "utf8", timeout: 60_000 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return Number(stdout);
}

describe("a new process", () => {
  test("starts no thread for little work, for one long input, or with one worker", () => {
    const body = `await open(2).map([{}, {}, {}]); await open(2).map([{ pauses: 200 }]);
      await open(1).map(Array(40).fill({ blocks: 5 }))`;
    expect(runScript(body)).toBe(0);
  });

  test("starts one thread for all its sessions, and ends although none was closed", () => {
    const body = `for (let i = 0; i < 2; i++) {
      for await (const { thread } of open(2).stream(Array(10000).fill({ blocks: 5 }))) if (thread > 0) break;
    }`;
    expect(runScript(body)).toBe(1);
  });
});

describe("with a thread running", () => {
  beforeEach(() => warmUp());

  test("outputs keep their order, and each thread sets up once", async () => {
    const session = open();
    const work = range(100).map((id) => ({ id, blocks: id % 7 }));
    const outputs = [...(await session.map(work)), ...(await session.map(work))];
    session.close();
    expect(ids(outputs)).toEqual([...range(100), ...range(100)]);
    expect(threads(outputs).size).toBe(2);
    expect(new Set(outputs.map(({ thread, setup }) => `${thread} ${setup}`)).size).toBe(2);
  });

  test("the second of two long inputs starts while the first runs", async () => {
    const [first, second] = await open().map(inputs(2, { pauses: 600 }));
    expect(second.start).toBeLessThan(first.end);
  });

  test("a slow input holds back no other, up to a bounded look-ahead", async () => {
    const read = { count: 0 };
    const source = (function* () {
      yield { id: -1, pauses: 1500 };
      yield* endless({ blocks: 1 }, read);
    })();
    await until(open().stream(source), () => true);
    expect(read.count).toBeGreaterThan(50);
    expect(read.count).toBeLessThanOrEqual(256);
  });

  test("no input waits in the queue of a busy thread while another thread is idle", async () => {
    const session = open();
    await session.map(inputs(4, { blocks: 5 }));
    const [, slow, ...rest] = await session.map([{ blocks: 100 }, { blocks: 900 }, ...inputs(10, { blocks: 2 })]);
    expect(Math.max(...rest.map(({ end }) => end))).toBeLessThan(slow.end);
  });

  test("outputs come while the source is blocked", async () => {
    const source = (async function* () {
      yield* inputs(30, { blocks: 5 });
      await new Promise(() => {});
    })();
    expect(ids(await until(open().stream(source), ({ length }) => length === 30))).toEqual(range(30));
  });

  test("a job inside a worker runs inline", async () => {
    const outputs = elsewhere(await open().map(inputs(8, { nested: inputs(10, { blocks: 4 }) })));
    expect(outputs.length).toBeGreaterThan(0);
    for (const { thread, inner } of outputs) expect(threads(inner)).toEqual(new Set([thread]));
  });

  test("a job inside the only input uses the idle thread", async () => {
    const [{ inner }] = await open().map([{ nested: inputs(60, { blocks: 5 }) }]);
    expect(ids(inner)).toEqual(range(60));
    expect(threads(inner).size).toBe(2);
  });

  test("sessions can run at once", async () => {
    const all = await Promise.all(range(3).map(() => open().map(inputs(30, { blocks: 3 }))));
    expect(all.map(ids)).toEqual(range(3).map(() => range(30)));
  });

  test.each([InputError, LimitError, TimeoutError, RangeError])("%o keeps its class", async (Class) => {
    const stream = open().stream(endless({ blocks: 5, inWorker: { fail: Class.name } }));
    const error = await until(stream, () => false).catch((error) => error);
    expect([error.constructor, error.message]).toEqual([Class, "as asked"]);
  });

  test.each(["job", "source"])("an error of the %s comes after the outputs before it", async (origin) => {
    const source = (function* () {
      yield* inputs(30, { blocks: 3 });
      if (origin === "source") throw new InputError("as asked");
      yield { anywhere: { fail: "InputError" } };
    })();
    let count = 0;
    await expect(until(open().stream(source), () => ++count < 0)).rejects.toThrow(InputError);
    expect(count).toBe(30);
  });

  test("an input that cannot be cloned is an error, and no hang", async () => {
    await expect(open().map(inputs(50, { blocks: 3, extra: () => {} }))).rejects.toThrow(/clone/);
  });

  test("an abort stops every thread, and keeps them", async () => {
    const [before, beats, stopper] = [threads(await warmUp()), counter(), new AbortController()];
    const result = open({ signal: stopper.signal }).map([{ pauses: 1e6 }, { blocks: 1e6, beats }]);
    await vi.waitFor(() => expect(beats[0]).toBeGreaterThan(0), 10_000);
    stopper.abort(new Error("enough"));
    await expect(result).rejects.toThrow("enough");
    await expectSilence(beats);
    expect(threads(await warmUp())).toEqual(before);
  });

  test("a deadline ends even a thread that never polls", async () => {
    const beats = counter();
    const stream = open({ timeout: 0.5 }).stream(endless({ blocks: 5, inWorker: { deaf: true, beats } }));
    await expect(until(stream, () => false)).rejects.toThrow(TimeoutError);
    expect(beats[0]).toBeGreaterThan(0);
    await expectSilence(beats);
  });

  test("a deadline ends the wait for a blocked source", async () => {
    const source = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
    await expect(open({ timeout: 0.05 }).stream(source).next()).rejects.toThrow(TimeoutError);
  });

  test("leaving the loop stops the work ahead", async () => {
    const beats = counter();
    await until(open().stream([{ pauses: 300 }, { blocks: 1e6, beats }]), () => true);
    expect(beats[0]).toBeGreaterThan(0);
    await expectSilence(beats);
  });

  test("a worker that dies is replaced, and its input run again", async () => {
    const folder = mkdtempSync(join(tmpdir(), "buchmann-"));
    const before = elsewhere(await warmUp())[0].thread;
    const outputs = await open().map(inputs(40, { blocks: 5, inWorker: { dieOnce: join(folder, "died") } }));
    rmSync(folder, { recursive: true });
    expect(ids(outputs)).toEqual(range(40));
    expect(elsewhere(outputs)[0].thread).toBeGreaterThan(before);
  });

  test("an input that kills every worker is reported", async () => {
    const result = open().map(inputs(40, { blocks: 5, inWorker: { die: true } }));
    await expect(result).rejects.toThrow(new LimitError("two worker threads died on the same input: exit code 7"));
  });

  test("workers counts the calling thread", async () => {
    await warmUp(3);
    expect(threads(await open({ workers: 3 }).map(inputs(90, { blocks: 4 }))).size).toBe(3);
    expect(threads(await open({ workers: 2 }).map(inputs(60, { blocks: 4 }))).size).toBe(2);
  });
});
