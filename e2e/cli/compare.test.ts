import { beforeAll, expect, it } from "vitest";
import { createProject, PRELUDE } from "../support/project.ts";

const LONG = "a title that is so long that Vitest shortens it, and only then differs: ";

/** Cases are `[name, passes]`. The name is the input too. */
function suite(name, cases, trials) {
  return `${PRELUDE}
  const harness = createHarness({ name: "h", run: ({ metadata }) => ({ output: metadata.passes, usage: { totalTokens: ${trials * 100}, metadata: { costUsd: 0.5 } } }) });
  describeEval("${name}", { harness, judges: [AsOutput], trials: ${trials} }, (it) => {
    it.for(${JSON.stringify(cases.map(([title, passes]) => ({ title, passes })))})("$title", ({ title, passes }, { run }) => run(title, { metadata: { passes } }));
  });`;
}

let baseline;
let candidate;
const compare = (...args) => candidate.cli("compare", baseline.path("results.json"), ...args);
beforeAll(async () => {
  baseline = createProject({
    "a.eval.ts": suite(
      "a",
      [
        ["kept", 1],
        ["breaks", 1],
        ["removed", 1],
      ],
      1,
    ),
    "b.eval.ts": suite(
      "b",
      [
        [`${LONG}1`, 1],
        [`${LONG}2`, 0],
        [`${LONG}3`, 0],
      ],
      1,
    ),
  });
  candidate = createProject({
    "a.eval.ts": suite(
      "a",
      [
        ["added", 0],
        ["breaks", 0],
        ["added too", 1],
        ["kept", 1],
      ],
      2,
    ),
    "b.eval.ts": suite(
      "b",
      [
        [`${LONG}3`, 1],
        [`${LONG}2`, 0],
        [`${LONG}1`, 0],
      ],
      2,
    ),
  });
  await baseline.run();
  for (const index of [1, 2])
    await candidate.run({ args: [`--shard=${index}/2`], resultsFile: `shards/${index}.json` });
});

it("pairs cases across order, roots, shards, trial counts and titles that collide", async () => {
  const { exitCode, stdout } = await compare("shards", "--json");

  expect(exitCode).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: "inconclusive",
    paired: 5,
    added: 2,
    removed: 1,
    passRate: {
      delta: -0.2,
      p: expect.closeTo(22 / 27),
      low: expect.any(Number),
      high: expect.any(Number),
    },
    judges: [{ name: "AsOutput", delta: -0.2 }],
    tokens: { baseline: 100, candidate: 200 },
    costUsd: { baseline: 0.5, candidate: 0.5 },
    latencyMs: { baseline: expect.any(Number) },
  });
  expect(
    JSON.parse(stdout)
      .newlyFailing.map(({ file }) => file)
      .sort(),
  ).toEqual(["a.eval.ts", "b.eval.ts"]);
  expect(JSON.parse(stdout).newlyPassing).toHaveLength(1);
});

it("says what an inconclusive verdict leaves open, and what the change costs", async () => {
  const text = (await compare("shards")).stdout.replace(/\s+/g, " ");

  expect(text).toMatch(
    /a drop of \d+ points remains possible, and a baseline of 5 trials would settle it/,
  );
  expect(text).toContain("tokens 100 → 200 (+100%)");
  expect(text).toContain("pass rate 60% → 40%");
});

it("warns about a missing shard, and refuses runs with no case in common", async () => {
  expect((await compare("shards/1.json")).output).toContain(
    "warning: in the candidate, shard 2/2 is missing",
  );
  expect(await candidate.cli("compare", "shards/1.json", "shards/2.json")).toMatchObject({
    exitCode: 2,
    output: expect.stringContaining("no case in common"),
  });
});
