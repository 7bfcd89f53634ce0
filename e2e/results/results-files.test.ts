import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { mergeResults, parseResults, readResults, summarize } from "vitest-evals/results";
import { createProject, start } from "../support/project.ts";

// `formats/<version>` is what a release wrote. Those files never change.
const V1 = join(import.meta.dirname, "../formats/1");
const TEXT = readFileSync(join(V1, "results.json"), "utf8");

async function readSaved(content) {
  return readResults(createProject({ "saved.json": content }).path("saved.json"));
}

it("opens a saved run of format 1 whole", async () => {
  const results = await readResults(join(V1, "../2/run.jsonl"));

  expect(summarize(results)).toMatchObject({
    status: "passed",
    passed: 2,
    usage: { totalTokens: 72, toolCalls: 2 },
  });
  expect(results.cases.map(({ runs }) => runs[0].input)).toEqual(["first", "second"]);
});

describe("format 1", () => {
  it("opens whole as results", async () => {
    const results = await readResults(join(V1, "results.json"));
    const conversation = results.cases.find(({ titles }) => titles.includes("two turns"));

    expect(summarize(results)).toMatchObject({
      status: "failed",
      passed: 2,
      failed: 1,
      errored: 1,
      skipped: 1,
      warnings: [],
      failures: [{ kind: "test" }],
    });
    expect(conversation.runs.map(({ output }) => output)).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(conversation.scores).toMatchObject([
      { name: "Half", score: 0.5, weight: 2 },
      { run: 1 },
    ]);
  });

  it("opens and replays with HTTP recordings, variants and trials", async () => {
    const written = await readResults(`${V1}-http/results.json`);
    const project = createProject({});
    cpSync(`${V1}-http`, project.root, { recursive: true });
    await project.run({
      mode: "strict",
      env: { VITEST_EVALS_REPLAY_DIR: "recordings" },
      resultsFile: "again.json",
    });
    const replayed = await readResults(project.path("again.json"));
    const outputs = ({ cases }) => cases.flatMap(({ runs }) => runs.map(({ output }) => output));

    expect(summarize(written)).toMatchObject({ status: "passed", passed: 2, warnings: [] });
    expect(summarize(replayed).status).toBe("passed");
    expect(new Set(outputs(written)).size).toBe(4);
    expect(outputs(replayed)).toEqual(outputs(written));
  });

  it("replays as recordings", async () => {
    const project = createProject({});
    cpSync(V1, project.root, { recursive: true });
    const run = await project.run({
      mode: "strict",
      env: { VITEST_EVALS_REPLAY_DIR: "recordings", OFFLINE: "1" },
    });

    expect(run.test("two turns").harness.run.output).toEqual([3, 4]);
    expect(run.test("every kind of result").harness.run.output).toEqual([
      ["a", "b"],
      4,
      "RangeError: no such id",
    ]);
  });
});

it.each([
  ["a BOM and CRLF", `\ufeff${JSON.stringify(JSON.parse(TEXT), null, 2).replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(TEXT, "utf16le").swap16()],
])("reads results saved with %s like clean ones", async (_, content) => {
  expect(summarize(await readSaved(content))).toEqual(summarize(parseResults(JSON.parse(TEXT))));
});

it.each([
  ["", "saved.json is empty"],
  [TEXT.slice(0, 900), "saved.json is cut short"],
  ["<html>", "saved.json is not JSON"],
  ['{"name":"app"}', "saved.json is not a Vitest JSON report: testResults should be of type array"],
  [
    TEXT.replace('"outcome":"passed"', '"outcome":"great"'),
    "tests[0].meta.eval.outcome has an invalid value",
  ],
  [TEXT.replaceAll('"version":1', '"version":2'), "saved.json has results of format 2"],
])("refuses a broken file by name and cause (%#)", async (content, message) => {
  await expect(readSaved(content)).rejects.toThrow(message);
});

it.each(["messages", "toolCalls", "errors"])("reads past a hole in a run's %s", async (list) => {
  const holey = JSON.stringify(JSON.parse(TEXT), (key, value) =>
    key === list ? [null, ...value] : value,
  );

  expect(holey).toContain(`"${list}":[null`);
  expect((await readSaved(holey)).cases).toEqual((await readSaved(TEXT)).cases);
});

it("reads a count that is no number as unknown", async () => {
  const withTokens = (totalTokens) =>
    JSON.stringify(JSON.parse(TEXT), (key, value) =>
      key === "usage" ? { inputTokens: 1, totalTokens } : value,
    );
  const { cases } = await readSaved(withTokens("NaN"));

  expect(cases[0].runs[0].usage).toEqual({ inputTokens: 1 });
  expect(cases).toEqual((await readSaved(withTokens(undefined))).cases);
});

it("refuses a file that does not exist", async () => {
  await expect(readResults("nowhere.json")).rejects.toThrow("nowhere.json does not exist");
});

it("counts a copy of a file once, and another run again", async () => {
  const report = JSON.parse(TEXT);
  const total = (...reports) =>
    summarize(mergeResults(reports.map((each, index) => parseResults(each, `${index}.json`))))
      .total;

  expect(total(report, structuredClone(report))).toBe(4);
  expect(total(report, { ...report, startTime: report.startTime + 1 })).toBe(8);
});

it("trusts the stored outcome over Vitest's status", () => {
  const report = JSON.parse(TEXT.replaceAll('"status":"failed"', '"status":"passed"'));

  expect(summarize(parseResults(report))).toMatchObject({
    status: "failed",
    failed: 1,
    errored: 1,
  });
});

it.each(["results", "harness", "judges", "replay"])(
  "loads vitest-evals/%s without Vitest",
  async (subpath) => {
    const project = createProject({
      "load.js": `import { registerHooks } from "node:module";
      registerHooks({ resolve(name, context, next) { if (/^vitest(\\/|$)/.test(name)) throw new Error(name); return next(name, context); } });
      await import("vitest-evals/${subpath}");`,
    });

    expect(await start(project.node, ["load.js"], { cwd: project.root }).done).toMatchObject({
      exitCode: 0,
      output: "",
    });
  },
);
