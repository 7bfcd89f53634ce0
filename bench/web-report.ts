import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { type Browser, chromium } from "playwright-core";
import { median, printTable, target } from "./report.ts";
import { ourProject, passed } from "./sandbox.ts";
import { AGENT, CLI, REPORTER, SUITE } from "./workload.ts";

const ROUNDS = 7;

/** Usable means that the list of cases has been painted. */
const WATCH_FIRST_PAINT = `window.usable = new Promise((resolve) => {
  const check = () => document.querySelector("a.row") ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(check);
  requestAnimationFrame(check);
})`;

const INTERACT = `(async () => {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const timed = async (action) => { const start = performance.now(); action(); await frame(); return performance.now() - start; };
  const [scrolls, keys] = [[], []];
  for (let step = 0; step < 60; step++) scrolls.push(await timed(() => document.querySelector(".scroller").scrollBy(0, 150)));
  const search = document.querySelector("[type=search]");
  for (const value of ["o", "or", "order", "order 1", "order 19", "order 1", ""]) keys.push(await timed(() => Object.assign(search, { value }).dispatchEvent(new Event("input"))));
  return { scroll: scrolls.sort((a, b) => a - b)[56], key: Math.max(...keys) };
})()`;

type Timings = Record<"usable" | "scroll" | "key", number>;

async function visit(browser: Browser, file: string): Promise<Timings> {
  const page = await browser.newPage();
  await page.addInitScript(WATCH_FIRST_PAINT);
  await page.goto(`${pathToFileURL(file)}#/cases`);
  const usable = await page.evaluate<number>("usable");
  const rest = await page.evaluate<Omit<Timings, "usable">>(INTERACT);
  await page.close();
  return { usable, ...rest };
}

export async function webReport(): Promise<void> {
  const project = ourProject();
  project.write({ "agent.js": AGENT, "suite.test.js": SUITE });
  const sizes = [200, 20_000].map((cases) => ({
    cases,
    file: join(project.root, `${cases}.html`),
    visits: [] as Timings[],
  }));
  for (const { cases, file } of sizes) {
    await project.vitest(REPORTER, ["suite.test"], { CASES: String(cases) });
    passed(await project.node([CLI, "report", "results.json", "-o", file]));
  }
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  });
  for (let round = 0; round < ROUNDS; round++)
    for (const { file, visits } of sizes) visits.push(await visit(browser, file));
  await browser.close();

  const ms = (name: keyof Timings): number[] =>
    sizes.map(({ visits }) => Math.round(median(visits.map((each) => each[name]))));
  const assets = join(project.root, "node_modules/vitest-evals/dist/report-ui");
  const code =
    gzipSync(Buffer.concat(readdirSync(assets).map((name) => readFileSync(join(assets, name)))))
      .length / 1000;
  const [small = 0, large = 0] = ms("usable");
  printTable(
    "The web report in Chromium",
    ["", "200 cases", "20,000 cases", "target"],
    [
      [
        "usable, ms",
        small,
        large,
        target(`${(large / small).toFixed(1)}x ≤ 3x`, large <= 3 * small),
      ],
      ["a frame while scrolling, p95 ms", ...ms("scroll"), ""],
      ["slowest keystroke in search, ms", ...ms("key"), ""],
      ["file, MB", ...sizes.map(({ file }) => (statSync(file).size / 1e6).toFixed(1)), ""],
      [
        "the page's code, KB gzipped",
        code.toFixed(0),
        code.toFixed(0),
        target("< 200", code < 200),
      ],
    ],
  );
}
