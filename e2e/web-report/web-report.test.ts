import { readFileSync } from "node:fs";
import { get } from "node:http";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { accessProblems, describeBrowser, open, textsOf } from "../support/browser.ts";
import { createProject, PRELUDE, start } from "../support/project.ts";

const HOSTILE =
  '=1+1</script><!--<script><img src=x onerror="alert(1)"><a href="javascript:alert(1)">here</a>';
const SUITE = `${PRELUDE}
const isOld = !!process.env.OLD;
const agent = createHarness({ name: "agent", run: ({ input, trial, setArtifact }) => {
  setArtifact("receipt", { trial });
  return { output: input, usage: { totalTokens: input.length, model: "scripted" }, errors: input === "good first" ? ["the cache was cold"] : [], messages: [
    { role: "user", content: "Hello" },
    { role: "assistant", content: "Looking", toolCalls: [
      { name: "find", arguments: { id: input === "bad" ? 2 : 1 }, result: { parcels: Array(50).fill({ city: "Leeds " + input }) } },
      { name: "pay", error: { message: "card declined" }, durationMs: 1200, metadata: { replay: { status: "replayed" } } },
    ] },
    { role: "assistant", content: "The answer is " + input },
  ] };
} });
const Good = createJudge("Good", ({ output }) => ({ score: Number(output.startsWith("good")), metadata: { rationale: "It said " + output } }));
describeEval("shop", { harness: agent, judges: [Good] }, (it) => {
  it("steady", async ({ run }) => { await run("good first"); await run("good second"); });
  it("regressed", ({ run }) => run(isOld ? "good" : "bad"));
  it("fixed", ({ run }) => run(isOld ? "bad once" : "good, and a long answer too"));
  it("wobbly", { trials: 3, minPasses: 2 }, ({ run, trial }) => run(trial === 1 ? "bad" : "good"));
  it(${JSON.stringify(HOSTILE)}, ({ run }) => run(${JSON.stringify(HOSTILE)}));
  it("crashes", () => { throw new Error("no database"); });
});
describeEval("prompts", { variants: { short: echo, long: echo } }, (it) => it("greets", ({ run }) => run("hi")));
test("a unit test", () => expect(1).toBe(2));`;

const TITLES = "a.row strong";
let project;
let file;
beforeAll(async () => {
  project = createProject({
    "a.eval.ts": SUITE,
    "none.json": '{"testResults":[],"success":false}',
  });
  await Promise.all([
    project.run(),
    project.run({ env: { OLD: "1" }, resultsFile: "old.json" }),
    project.run({ args: ["-t", "crashes"], resultsFile: "errored.json" }),
  ]);
  expect(
    await project.cli("report", "results.json", "--baseline", "old.json", "-o", "out/r.html"),
  ).toMatchObject({ exitCode: 0 });
  file = project.path("out/r.html");
});

it.each([
  [["missing.json"], "there is no results file at missing.json"],
  [["results.json", "-o", "old.json"], "not the name of an HTML file"],
  [["results.json", "--baseline", "none.json"], "no case in common"],
])("report refuses %j", async (args, message) => {
  expect(await project.cli("report", ...args)).toMatchObject({
    exitCode: 2,
    output: expect.stringContaining(message),
  });
});

describeBrowser("the web report", (it) => {
  it("gives the verdict and the numbers, with failures outside evals on top", async () => {
    const page = await open(file);
    await textsOf(page, "h1").toEqual([expect.stringContaining("Evals failed")]);
    await textsOf(page, ".verdict + .problem strong").toEqual([
      "Outside evals, a test failed: a unit test",
    ]);
    await textsOf(page, ".stat strong").toEqual(["58%", "0.53", "5", "2", "1", "1"]);
    await textsOf(page, ".variants h3").toEqual(["short ", "long inconclusive"]);
    expect(await page.locator(".histogram").getAttribute("aria-label")).toMatch(
      /0 to 0.1: 2;.*0.6 to 0.7: 1;.*0.9 to 1: 2$/,
    );
    await textsOf(page, 'tr:has-text("Tokens") td').toEqual([
      "10",
      "27",
      String(HOSTILE.length),
      String(HOSTILE.length),
    ]);
  });

  it("searches, filters and sorts, and keeps that in the URL", async () => {
    const page = await open(file, "#/cases");
    await page.keyboard.press("/");
    await page.keyboard.type("No DATAbase");
    await textsOf(page, TITLES).toEqual(["crashes"]);
    await page.getByRole("searchbox").fill("leeds second");
    await textsOf(page, ".empty h2").toEqual(["No case matches"]);
    await page.getByLabel("in transcripts").check();
    await textsOf(page, TITLES).toEqual(["steady"]);
    await page.getByRole("searchbox").fill("");
    for (const [name, choice, titles] of [
      ["outcome", "flaky", ["wobbly"]],
      ["suite", "prompts [long]", ["greets"]],
      ["change", "any change", ["regressed", "fixed"]],
    ]) {
      await page.getByRole("combobox", { name }).selectOption(choice);
      await textsOf(page, TITLES).toEqual(titles);
      await page.getByRole("combobox", { name }).selectOption("");
    }
    await page.getByRole("combobox", { name: "judge" }).selectOption("Good");
    await page.getByTitle("Sort by tokens").click();
    await page.reload();
    await textsOf(page, TITLES).toEqual(["regressed", "wobbly", "steady", "fixed", HOSTILE]);
  });

  it("opens a case by keyboard, switches trial and run, and has a link to it", async () => {
    const page = await open(file, "#/cases?outcome=passed&suite=shop");
    await textsOf(page, TITLES).toEqual(["wobbly", "steady", "fixed"]);
    await page.keyboard.press("j");
    await page.keyboard.press("Enter");
    await textsOf(page, ".score .text").toEqual(["It said good"]);
    await page.getByRole("button", { name: "Trial 2" }).click();
    await textsOf(page, ".score .text").toEqual(["It said bad"]);
    await textsOf(page, ".call.failed").toEqual(["payfailedreplayed1.2serrorcard declined"]);
    await textsOf(page, '.card:has(h2:text("Artifacts")) .json').toEqual(["{receipt: {trial: 1}}"]);

    const linked = await open(file, new URL(page.url()).hash);
    await textsOf(linked, ".score .text").toEqual(["It said bad"]);
    await linked.keyboard.press("j");
    await linked.getByRole("button", { name: "Run 1" }).click();
    await textsOf(linked, ".score .text").toEqual(["It said good first"]);
    await textsOf(linked, ".problem").toEqual(["The run reported an errorthe cache was cold"]);
    await textsOf(linked, ".call .string").toEqual([]);
    await linked.getByText("1 field").click();
    await linked.getByText("50 items").click();
    await textsOf(linked, ".call .string").toHaveLength(50);
    await linked.keyboard.press("Escape");
    await textsOf(linked, TITLES).toHaveLength(3);
  });

  it("compares with the baseline and marks the first difference", async () => {
    const page = await open(file, "#/changes");
    await textsOf(page, "h1").toEqual([
      expect.stringMatching(
        /^Inconclusive against the baseline: 1 case newly fails: shop > regressed; pass rate 58% → 58%/,
      ),
    ]);
    await textsOf(page, `.card:has-text("Edited") ${TITLES}`).toEqual(["fixed"]);
    await page.locator("a.row >> text=regressed").click();
    await textsOf(page, ".call-changes code").toEqual(["find id 1 → 2"]);
    await textsOf(page, ".first-difference header code").toEqual(["find", "find"]);

    await textsOf(page, ".message.user .text").toEqual(["Hello", "Hello"]);
  });

  it("keeps model text as text, on the page and in the export", async () => {
    const page = await open(file, "#/cases?outcome=failed&sort=title");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("Export CSV").click(),
    ]);
    expect(parse(readFileSync(await download.path()), { bom: true, columns: true })).toMatchObject([
      { case: `'${HOSTILE}`, output: `'${HOSTILE}`, Good: "0" },
      { case: "regressed", change: "newly failing" },
    ]);
    await page.locator("a.row").first().click();
    await textsOf(page, ".score .text").toEqual([`It said ${HOSTILE}`]);
    await textsOf(page, "img, a:not([href^='#'])").toEqual([]);
  });

  it.for([
    { colorScheme: "light" },
    { colorScheme: "dark", viewport: { width: 375, height: 700 } },
  ])("has no serious accessibility fault in $colorScheme", async (options) => {
    const page = await open(file, "", options);
    for (const [step, shown] of [
      ["text=Overview", ".stat"],
      ["nav >> text=Cases", ".scroller"],
      ["text=Changes", "table"],
      ["a.row >> text=regressed", ".pair"],
      ['button:text("This run")', ".split"],
    ]) {
      await page.locator(step).first().click();
      await page.locator(shown).first().waitFor();
      expect(await accessProblems(page), step).toEqual([]);
    }
  });

  it.for([
    ["none", "No evals in these results"],
    ["errored", "nothing was scored"],
  ])("has a page for the results %s.json", async ([name, text]) => {
    await project.cli("report", `${name}.json`, "-o", `${name}.html`);
    const page = await open(project.path(`${name}.html`));
    await textsOf(page, "main").toEqual([expect.stringContaining(text)]);
    await textsOf(page, "main").not.toEqual([expect.stringMatching(/NaN|undefined/)]);
  });

  it("is served on loopback only under its own name, and reloads when results change", async () => {
    project.write({ "live.json": project.read("results.json") });
    const server = start(
      project.node,
      [project.module("vitest-evals/bin.js"), "serve", "live.json"],
      { cwd: project.root },
    );
    onTestFinished(() => server.child.kill());
    await expect.poll(() => server.stdout, { timeout: 15_000 }).toContain("Serving");
    const [url] = /http:\S+/.exec(server.stdout);
    const statusFor = (host) =>
      new Promise((resolve) =>
        get(url, { headers: { host } }, (reply) => resolve(reply.resume().statusCode)),
      );
    expect([await statusFor("localhost"), await statusFor("localhost.example.test")]).toEqual([
      200, 403,
    ]);

    const page = await open(url, "#/cases");
    await textsOf(page, TITLES).toHaveLength(8);
    project.write({ "live.json": '{"testRes' });
    await page.getByText("live.json is cut short").waitFor();
    project.write({ "live.json": project.read("none.json") });
    await page.getByText("0 of 0 cases").waitFor();
  });
});
