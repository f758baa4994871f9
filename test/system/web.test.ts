// Drives the built page in Chromium. SCREENSHOTS=DIR saves pictures of it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { buildPage, servePage } from "../../scripts/build/page.mjs";
import { runCli } from "../cli.ts";
import { launchChromium } from "./chromium.ts";
import { scratchFolder } from "./shell.ts";

const SLOW = "x^3 - 14020750*x^2 + 10380716*x + 7770107";
const ENDLESS = "x^3 - 9481775345625*x^2 + 26914305785014*x + 14082804721403";
const MARKUP = "<img src=x onerror=alert(1)>";

const folder = scratchFolder();
let [browser, plainHost, isolatingHost, page] = [];
let [lateRequests, faults] = [[], []];

beforeAll(async () => {
  await buildPage(folder);
  plainHost = await servePage(folder, { isolated: false });
  isolatingHost = await servePage(folder);
  browser = await launchChromium();
});

afterAll(() => Promise.all([browser?.close(), plainHost?.close(), isolatingHost?.close()]));

afterEach(async () => {
  await page.context().close();
  expect({ lateRequests, faults }).toEqual({ lateRequests: [], faults: [] });
});

/** Loads the page, and from then on records every request and every complaint of the browser's. */
async function open(url = plainHost.url, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1100, height: 900 }, ...options });
  [lateRequests, faults] = [[], []];
  page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  await page.goto(url);
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || lateRequests.push(request.url()));
}

async function enter(polynomial) {
  await page.getByLabel("Defining polynomial").fill(polynomial);
  await page.keyboard.press("Enter");
}

/** The TeX of the formulas beside a heading, once they are shown. */
async function fact(name, list = "#facts") {
  const entry = page.locator(`${list} dt:text-is("${name}") + dd`);
  await entry.waitFor();
  return (await entry.locator("annotation").allTextContents()).join("; ");
}

async function drop(name, text) {
  const makeTransfer = ([name, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  };
  await page.dispatchEvent("#drop", "drop", { dataTransfer: await page.evaluateHandle(makeTransfer, [name, text]) });
  return page.textContent("#verdict:not(:empty)");
}

async function download() {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  await file.saveAs(join(folder, "saved.json"));
  return join(folder, "saved.json");
}

const screenshot = (name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });

test("computes a field, typesets it, and plots the index", async () => {
  await open();
  await enter("x³ − 11");
  expect(await fact("Field")).toContain("{x}^{3} - 11");
  expect(await fact("Class group")).toBe("\\mathbb{Z}/2\\mathbb{Z}");
  expect(await fact("Discriminant")).toBe("\\Delta = -3267");
  expect(await fact("Regulator")).toMatch(/^R = 5\.5872066/);
  expect(await page.textContent("#facts")).toContain("GRH");
  expect(await page.locator(".katex-error").count()).toBe(0);
  const [, lower, upper] = /about ([\d.]+) and ([\d.]+)\./.exec(await page.textContent("#index")).map(Number);
  expect(lower <= 1 && 1 <= upper && upper <= 2).toBe(true);
  expect(await page.isVisible("#plot")).toBe(true);
  await screenshot("wide");
});

test.each(["plain", "isolating"])("uses several threads on a %s host", async (kind) => {
  await open((kind === "plain" ? plainHost : isolatingHost).url);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(kind === "isolating");
  await enter(SLOW);
  expect(await fact("Class number")).toBe("h = 2");
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBeGreaterThanOrEqual(Math.min(2, cores));
});

test("shows progress, cancels, and computes again", async () => {
  await open();
  await enter(ENDLESS);
  await page.waitForSelector("#count:not(:empty)");
  await screenshot("running");
  await page.click("#cancel");
  expect(await page.textContent("#status")).toBe("Cancelled.");
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
  expect(await page.isVisible("#result")).toBe(false);
  await page.getByRole("button", { name: "ℚ(√−23)" }).click();
  expect(await fact("Class number")).toBe("h = 3");
});

test("saves a certificate, verifies it when dropped, and rejects a false one", async () => {
  await open();
  await enter("x^2 - 79");
  const file = await download();
  expect(runCli(["verify", file]).status).toBe(0);
  const text = readFileSync(file, "utf8");
  expect(await drop("true.json", text)).toMatch(/^Valid/);
  expect(await fact("Class group", "#claims")).toBe("\\mathbb{Z}/3\\mathbb{Z}");
  await screenshot("verified");
  expect(await drop("false.json", JSON.stringify({ ...JSON.parse(text), classGroup: ["6"] }))).toMatch(/^Not valid/);
  expect(await page.textContent("#claims")).toBe("");
  await page.setInputFiles("#file", file);
  await page.waitForSelector("#verdict .good");
});

test("keeps the input in the address, and follows the history", async () => {
  await open(`${plainHost.url}#x^2+23`);
  expect(await fact("Class number")).toBe("h = 3");
  await enter("x^2 + 47");
  expect(await fact("Class number")).toBe("h = 5");
  expect(new URL(page.url()).hash).toBe("#x%5E2%20%2B%2047");
  await page.goBack();
  await expect.poll(() => fact("Class number"), { timeout: 20_000 }).toBe("h = 3");
  expect(await page.inputValue("#polynomial")).toBe("x^2+23");
});

test("names the cause of bad input, and shows users' text as text", async () => {
  await open(`${plainHost.url}#${MARKUP}%`);
  expect(await page.textContent("#error:not(:empty)")).toContain("column");
  await enter("x^2 - 4");
  expect(await page.textContent("#error:not(:empty)")).toMatch(/x [-+] 2/);
  expect(await drop(MARKUP, MARKUP)).toContain(MARKUP);
  expect(await page.locator("img").count()).toBe(0);
});

test("works by keyboard alone", async () => {
  await open();
  await page.keyboard.press("Tab");
  await page.keyboard.type(`${ENDLESS}\n`);
  await page.waitForSelector("#cancel:enabled");
  await page.keyboard.press("Escape");
  expect(await page.textContent("#status")).toBe("Cancelled.");
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  expect(await fact("Class number")).toBe("h = 2");
  const reached = [];
  for (let i = 0; i < 12; i++) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement.id));
  }
  expect(reached).toEqual(expect.arrayContaining(["download", "file"]));
});

test("fits a phone, even with long formulas", async () => {
  await open(plainHost.url, { viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark" });
  for (const [polynomial, classNumber] of [
    ["Q(zeta_23)", 3],
    [SLOW, 2],
  ]) {
    await enter(polynomial);
    expect(await fact("Class number")).toBe(`h = ${classNumber}`);
    await screenshot(`phone-${classNumber}`);
    for (const summary of await page.locator("summary").all()) await summary.tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});

test("works from a file, with no host at all", async () => {
  await open(pathToFileURL(join(folder, "index.html")).href);
  await enter("x^2 + 163");
  expect(await fact("Class group")).toBe("\\text{trivial}");
});

test("computes every example", async () => {
  await open();
  const buttons = await page.locator("#examples button").all();
  expect(buttons.length).toBeGreaterThan(3);
  for (const button of buttons) {
    await button.click();
    expect(await fact("Class number")).toMatch(/^h = \d+$/);
    expect(await page.locator(".katex-error").count()).toBe(0);
  }
  await screenshot("long");
});
