import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

const CHROMIUM = [
  process.env.CHROMIUM,
  "/usr/bin/google-chrome",
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
].find((path) => path && existsSync(path));
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

let browser;

/** A suite that drives Chromium. */
export function describeBrowser(name, define) {
  if (!CHROMIUM) {
    console.warn(`Skipped "${name}": install Chromium, or set CHROMIUM to its path.`);
    return describe(name, (it) => it.skip("needs Chromium", () => {}));
  }
  return describe(name, (it) => {
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: CHROMIUM });
    });
    afterAll(() => browser.close());
    define(it);
  });
}

/** Opens a URL, or a file with the network off. An error or a request of the page fails the test. */
export async function open(place, hash = "", options = {}) {
  const isFile = !place.startsWith("http");
  const page = await browser.newPage({ offline: isFile, ...options });
  const surprises = [];
  page.setDefaultTimeout(15_000);
  page.on("pageerror", ({ message }) => surprises.push(message));
  page.on("dialog", () => surprises.push("a dialog"));
  if (isFile)
    page.on(
      "request",
      (request) => /^(?:file|blob|data):/.test(request.url()) || surprises.push(request.url()),
    );
  onTestFinished(async () => {
    await page.close();
    expect(surprises).toEqual([]);
  });
  await page.goto((isFile ? pathToFileURL(place).href : place) + hash);
  return page;
}

/** What the elements that a selector finds say, once the page has settled on it. */
export const textsOf = (page, selector) =>
  expect.poll(() => page.locator(selector).allTextContents(), { timeout: 15_000 });

/** Serious findings of axe, and whether the page is wider than the screen. */
export async function accessProblems(page) {
  await page.evaluate(AXE);
  return page.evaluate(`axe.run().then(({ violations }) => [
    ...violations.filter(({ impact }) => impact === "serious" || impact === "critical").map(({ id, nodes }) => id + ": " + nodes[0].html),
    ...(document.documentElement.scrollWidth > innerWidth ? ["it scrolls sideways"] : []),
  ])`);
}
