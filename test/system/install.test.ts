import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { preview } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { referenceFields } from "../reference.ts";
import { launchChromium } from "./chromium.ts";
import { run, scratchFolder, snapshot, writeFiles } from "./shell.ts";

const scratch = scratchFolder();
const [repository, clone] = [join(scratch, "repository"), join(scratch, "clone")];
const tarball = join(scratch, `buchmann-${manifest.version}.tgz`);
const versionOf = (name) => `${name}@${manifest.devDependencies[name]}`;

/** Takes long enough for a thread to start. A slow one can miss all the work, so the field is repeated until it helps. */
const SLOW = { polynomial: "x^3 - 14020750*x^2 + 10380716*x + 7770107", invariants: "2" };

// A session does without threads that fail to start, so only their answers show that they were packaged.
const COUNT_ANSWERS = `
  globalThis.answers = 0;
  process.on("worker", (worker) => worker.on("message", ({ value }) => { if (value?.output !== undefined) answers++; }));
  if (require("node:worker_threads").isMainThread) process.on("exit", () => require("node:fs").writeFileSync("answers", String(answers)));`;

const PROGRAM = `
  import { type ClassGroup, classGroup, numberField } from "buchmann";
  import * as factorbase from "buchmann/factorbase";
  import { type NumberField, numberField as sameNumberField } from "buchmann/field";
  import { haltingOracle } from "buchmann/residue";

  const K: NumberField = await sameNumberField("${SLOW.polynomial}");
  const group: ClassGroup = await classGroup(K, { workers: 2 });
  for (let i = 0; i < 20 && Reflect.get(globalThis, "answers") === 0; i++) await classGroup(K, { workers: 2 });
  const { halt }: { halt: boolean } = await haltingOracle(K).check(group);
  // @ts-expect-error: the class number is a bigint, so the types have not decayed to any.
  const wrong: string = group.classNumber;
  console.log(group.invariants.join(), halt, numberField === sameNumberField, Object.keys(factorbase).length > 0);`;

function newProject(name, files, ...packages) {
  const project = writeFiles(join(scratch, name), { "package.json": { private: true, type: "module" }, ...files });
  run(project, "npm", ["install", ...packages]);
  return project;
}

beforeAll(() => {
  snapshot(repository);
  run(scratch, "git", ["clone", "--quiet", repository, clone]);
});

describe("a fresh clone", () => {
  test("runs the main job with one npm command, and prints nothing else", () => {
    const output = run(clone, "npm", ["start", "--silent", "--", "x^3 - 11", "--json"]);
    expect(JSON.parse(output)).toMatchObject({ discriminant: "-3267", classGroup: ["2"] });
  });

  test("reads the user's paths from the user's folder", () => {
    const folder = writeFiles(join(clone, "mine"), { "fields.txt": "x^2 + 23\n" });
    const output = run(folder, "npm", ["start", "--silent", "--", "--input", "fields.txt", "--json"]);
    expect(JSON.parse(output).classGroup).toEqual(["3"]);
  });

  test("runs tests with one npm command", () => {
    rmSync(join(clone, "node_modules"), { recursive: true, force: true });
    expect(run(clone, "npm", ["test", "--", "packages/web"])).toMatch(/\d+ passed/);
  });
});

describe("the package", () => {
  beforeAll(() => {
    run(clone, "npm", ["run", "setup"]);
    run(clone, "npm", ["pack", "--pack-destination", scratch]);
  });

  describe.each([
    ["tarball", tarball],
    ["git", `git+${pathToFileURL(repository)}`],
  ])("installed from %s", (name, source) => {
    let project = "";
    const watched = (command, args, input = "") => {
      const output = run(project, command, args, { input, env: { NODE_OPTIONS: "--require ./count.cjs" } });
      return { output, answers: Number(readFileSync(join(project, "answers"), "utf8")) };
    };

    beforeAll(() => {
      const compilerOptions = { module: "nodenext", target: "es2022", lib: ["es2022"], types: ["node"], strict: true };
      const files = { "count.cjs": COUNT_ANSWERS, "main.ts": PROGRAM, "tsconfig.json": { compilerOptions } };
      project = newProject(name, files, source, versionOf("typescript"), versionOf("@types/node"));
    });

    test("has an executable", () => {
      expect(run(project, "npx", ["--no", "--", "buchmann", "--version"])).toContain(manifest.version);
      const output = run(project, "node_modules/.bin/buchmann", ["x^3 - 11", "--json"]);
      expect(JSON.parse(output).classGroup).toEqual(["2"]);
    });

    test("shares a batch with a worker", () => {
      const fields = Array(3).fill(referenceFields("small")).flat();
      const input = fields.map(({ polynomial }) => polynomial).join("\n");
      const { output, answers } = watched(
        "node_modules/.bin/buchmann",
        ["--input", "-", "--json", "--workers", "2"],
        input,
      );
      const groups = output
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).classGroup);
      expect(groups).toEqual(fields.map(({ classGroup }) => classGroup));
      expect(answers).toBeGreaterThan(0);
    });

    test("reaches the dependency that draws plots", () => {
      run(project, "node_modules/.bin/buchmann", ["sweep", "x^3 - 11", "--bounds", "20,40", "--plot", "sweep.svg"]);
      expect(readFileSync(join(project, "sweep.svg"), "utf8")).toContain("<svg");
    });

    test("has four entry points that type-check and run, with workers", () => {
      run(project, "npx", ["--no", "--", "tsc", "-p", "."]);
      const { output, answers } = watched("node", ["main.js"]);
      expect(output).toBe(`${SLOW.invariants} true true true\n`);
      expect(answers).toBeGreaterThan(0);
    });

    test("holds one build, and no sources", () => {
      const files = readdirSync(join(project, "node_modules/buchmann"), { recursive: true });
      expect(files.filter((file) => /program-\w+\.js$/.test(file))).toHaveLength(1);
      expect(files.filter((file) => /^(packages|scripts|test)/.test(file))).toEqual([]);
    });
  });

  test("computes a class group in the browser, with workers, in a new Vite project", async () => {
    const files = {
      "index.html": '<!doctype html><output></output><script type="module" src="/main.js"></script>',
      "main.js": `
        import { classGroup, numberField } from "buchmann";
        let answers = 0;
        globalThis.Worker = class extends Worker {
          constructor(...args) {
            super(...args);
            this.addEventListener("message", ({ data }) => { if (data.value?.output !== undefined) answers++; });
          }
        };
        numberField("${SLOW.polynomial}")
          .then(async (K) => {
            for (let i = 0; ; i++) {
              const group = await classGroup(K, { workers: 2 });
              if (answers > 0 || i === 20) return group;
            }
          })
          .then((group) => group.invariants.join() + " " + (answers > 0), String)
          .then((text) => { document.querySelector("output").textContent = text; });`,
    };
    const project = newProject("vite", files, tarball, versionOf("vite"));
    run(project, "npx", ["--no", "--", "vite", "build"]);
    const [server, browser] = [await preview({ root: project, configFile: false }), await launchChromium()];
    try {
      const page = await browser.newPage();
      await page.goto(server.resolvedUrls.local[0]);
      expect(await page.textContent("output:not(:empty)", { timeout: 120_000 })).toBe(`${SLOW.invariants} true`);
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  });
});
