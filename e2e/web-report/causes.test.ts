import { beforeAll, expect, it, onTestFinished } from "vitest";
import { describeBrowser, open, textsOf } from "../support/browser.ts";
import { createProject, PRELUDE, start } from "../support/project.ts";

const MARKDOWN =
  "**Bold** [a](http://127.0.0.1:1/a) ![b](http://127.0.0.1:1/b) <img src=x onerror=alert(1)> http://127.0.0.1:1/c\n\n<script>alert(1)</script>\n\n- one\n- two";
const SUITE = `${PRELUDE}
const isNew = !!process.env.NEW;
const agent = createHarness({ name: "agent", run: ({ input }) => ({ output: isNew && input === "late" ? "no" : "yes", usage: { totalTokens: 9 }, messages: [
  { role: "assistant", content: isNew ? "Hi!" : "Hello!", toolCalls: [{ name: "find", arguments: isNew ? { b: 2, a: 1 } : { a: 1, b: 2 } }] },
  { role: "assistant", content: ${JSON.stringify(MARKDOWN)}, toolCalls: [...(isNew && input === "late" ? [] : [{ name: "check", arguments: { id: 7 } }]), { name: "pay" }] },
] }) });
describeEval("shop", { harness: agent, groupBy: "topic" }, (it) => {
  it.for(["late", "lost", "torn"])("a parcel", async (input, { run }) => {
    expect((await run(input, { metadata: { topic: input === "late" ? "time" : "goods", tags: ["all", input] } })).output).toBe("yes");
  });
});
describeEval("steady", { harness: echo }, (it) => it("greets", ({ run }) => run("hi")));`;
const CAUSE = 'dropped check: {"id":7}';

let project;
let latest;
beforeAll(async () => {
  project = createProject({ "a.eval.ts": SUITE });
  await project.run();
  latest = await project.run({ env: { NEW: "1" } });
  await project.cli("report");
});

it("names the call that differs, and slices, in the terminal and in Markdown", async () => {
  expect(latest.output).toContain(CAUSE);
  expect(latest.output).toMatch(/shop by topic.*\s+pass rate.*\n time +0%.*\n goods +100%/);
  expect(latest.output.slice(latest.output.indexOf("Suites, with")).match(/steady/g)).toHaveLength(
    1,
  );
  const compared = await project.cli("compare", "--by", "tags");
  expect(compared.output).toContain(CAUSE);
  expect(compared.output).toMatch(/late +100% +0%.*\n all +100% +67%/);
  const mistyped = await project.cli("summary", "--by", "topik");
  expect(mistyped.output).toContain("by topik, which is in no case's metadata");
  const { output } = await project.cli("summary", "--markdown");
  expect(output).toMatch(/<br>dropped check.*<\/summary>/);
  expect(output).toContain("shop by topic: lowest is time, 0%");
});

describeBrowser("the web report of saved runs", (it) => {
  it("is served while the run is under way", async () => {
    const live = createProject({
      "a.eval.ts": `${PRELUDE} import { existsSync } from "node:fs";
describeEval("s", { harness: echo }, (it) => {
  it("quick", ({ run }) => run("a"));
  it("slow", { timeout: 60_000 }, async ({ run }) => { await expect.poll(() => existsSync("go"), { timeout: 60_000 }).toBe(true); await run("b"); });
});`,
    });
    const running = live.run();
    await expect
      .poll(async () => (await live.cli("runs")).output, { timeout: 20_000 })
      .toContain("incomplete");
    const server = start(live.node, [live.module("vitest-evals/bin.js"), "serve"], {
      cwd: live.root,
    });
    onTestFinished(() => server.child.kill());
    await expect.poll(() => server.stdout, { timeout: 15_000 }).toContain("Serving");
    const page = await open(/http:\S+/.exec(server.stdout)[0]);
    await page
      .getByRole("heading", { name: "Under way, unless it was interrupted: 1 of 1" })
      .waitFor();
    live.write({ go: "" });
    await running;
    await page.getByRole("heading", { name: "Evals passed" }).waitFor();
  });

  it("draws history, aligns calls, and shows Markdown without markup of its own", async () => {
    const page = await open(project.path("report.html"));
    await textsOf(page, '.stat:has-text("Pass rate over 2 runs") small').toEqual(["100% → 75%"]);
    await textsOf(page, '.card:has-text("shop by topic") tbody th').toEqual(["time", "goods"]);
    await page.locator("a.row >> text=a parcel: late").click();
    await textsOf(page, ".call-changes code").toEqual(['check {"id":7}']);
    await textsOf(page, ".markdown :is(strong, li)").toEqual(["Bold", "one", "two"]);
    expect(await page.locator(".transcript :is(a, img, script)").count()).toBe(0);
    expect(await page.locator(".past .mark").count()).toBe(2);
    await page.getByText("Raw").click();
    await textsOf(page, ".assistant .text").toEqual(["Hi!", MARKDOWN]);
    await page.getByText("Beside the baseline").click();
    await textsOf(page, ".first-difference header code").toEqual(["check"]);
  });
});
