import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { corpusPath, describeCorpus } from "../support/corpus.ts";
import { createProject, PRELUDE, REPOSITORY } from "../support/project.ts";
import { startGitHub } from "./github-server.ts";
import { ACTION, runAction } from "./runner.ts";

const EVERYTHING = { "publish-check": true, "publish-comment": true };
const HOSTILE =
  "a | b\n```\n````\n</details><img src=x> <script>alert(1)</script> @everyone #12 [link](https://evil.test) ![i](x) www.evil.test a@b.test\n::error::injected\n# Heading";

const scored = (
  name,
  scores,
  options = "",
) => `describeEval("${name}", { harness: echo, judges: [AsOutput], ${options} }, (it) => {
  it.for(${JSON.stringify(scores)})("case %#", (score, { run }) => run(score));
});`;

/** Each file is run by itself, and leaves results of the same name. */
const FILES = {
  green: scored("green", [1, 1]),
  mixed: `${scored("mixed", [1, 1, 1, 0.5])}`,
  errored: scored("errored", [1, 1, 1, "NaN"]),
  asserted: `${scored("asserted", [1, 1, 1])} describeEval("more", { harness: echo }, (it) => { it("asserts", () => expect(1).toBe(2)); });`,
  gated: scored("gated", [1, 1, 1, 0], "gate: { passRate: 0.7 }"),
  belowGate: scored("below", [1, 0], "gate: { passRate: 0.7 }"),
  hook: `${scored("green", [1])} describe("db", () => { beforeAll(() => { throw new Error("database is down"); }); test("t", () => {}); });`,
  rejection: `${scored("green", [1])} test("t", async () => { Promise.reject(new Error("nobody caught me")); await sleep(20); });`,
  miss: `${scored("green", [1, 1, 1])} describeEval("m", { harness: app }, (it) => { it("misses", ({ run }) => run(() => replayable("t", async () => 1)())); });`,
  empty: `test("ordinary", () => {});`,
  hostile: `const text = ${JSON.stringify(HOSTILE)};
    const noisy = createHarness({ name: "n", run: () => ({ output: text, toolCalls: [{ name: text, arguments: text, result: text }], errors: [text] }) });
    describeEval(text, { harness: noisy, judges: [createJudge(text, ({ input }) => ({ score: input, metadata: { rationale: text } }))] }, (it) => {
      it(text, ({ run }) => run(0));
      it(text, ({ run }) => run(1));
    });
    test(text, () => { throw new Error(text); });`,
  japanese: `const Long = createJudge("審査", () => ({ score: 0, metadata: { rationale: "回答は返金の規約に反しています。".repeat(200) } }));
    describeEval("返金", { harness: echo, judges: [Long] }, (it) => {
      it.for(Array.from({ length: 2000 }, (_, index) => index))("注文".repeat(150) + " %i", (_, { run }) => run("注文はどこですか"));
    });`,
};

let project;
const act = (inputs, options) => runAction(inputs, { workspace: project.root, ...options });
beforeAll(async () => {
  const files = Object.entries(FILES).map(([name, source]) => [
    `apps/bot/${name}.eval.ts`,
    PRELUDE + source,
  ]);
  project = createProject({
    ...Object.fromEntries(files),
    "apps/bot/broken.eval.ts": `throw new Error("no such setting");`,
    ".git/HEAD": "",
  });
  const run = (name, ...args) =>
    project.run({
      args: ["--root", "apps/bot", "--config", project.path("vitest.config.ts"), ...args],
      resultsFile: `${name}.json`,
      mode: "strict",
    });
  for (const name of Object.keys(FILES)) await run(name, `${name}.eval`);
  await run("broken", "broken", "green");
  for (const index of [1, 2, 3])
    await run(`shards/${index}`, "green", "gated", "empty", `--shard=${index}/3`);
}, 240_000);

describe("a run with a failure", () => {
  it("gets outputs, a summary, an annotation, a Check Run on the head commit and a comment", async () => {
    const { outputs, firstLine, summary, commands, github, exitCode } = await act({
      results: "mixed.json",
      ...EVERYTHING,
    });

    expect(outputs).toEqual({
      status: "failed",
      "gate-status": "failed",
      "gate-title": "Evals failed",
      "gate-message": "Evals failed: 1 of 4 cases did not pass.",
      "results-count": "1",
      "evals-total": "4",
      "evals-passed": "3",
      "evals-failed": "1",
      "evals-errored": "0",
      "pass-rate": "0.75",
      "score-average": "0.875",
      "score-minimum": "0.5",
      verdict: "",
      "check-url": "https://github.test/check/1",
    });
    expect(Object.keys(outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort());
    expect(firstLine).toBe("## ❌ Evals failed: 1 of 4 cases did not pass");
    expect(summary).toMatch(/<summary>❌ <b>mixed &#62; case 3<\/b>: the score 0.50 is below/);
    expect(commands).toEqual([
      expect.stringMatching(
        /^::error title=mixed > case 3,file=apps\/bot\/mixed.eval.ts,line=11::ScoreError/,
      ),
    ]);
    expect(github.checks).toMatchObject([
      {
        name: "vitest-evals",
        head_sha: "head-sha",
        conclusion: "failure",
        annotations: [{ path: "apps/bot/mixed.eval.ts", start_line: 11 }],
      },
    ]);
    expect(github.comments[0].body.split("\n")[0]).toBe(firstLine);
    expect(exitCode).toBe(0);
  });

  it("has repository paths in a job with another root and no checkout", async () => {
    const { commands } = await runAction({ results: project.path("mixed.json") });

    expect(commands[0]).toContain("file=apps/bot/mixed.eval.ts,");
  });

  it("finds the file in the workspace when the results do not know their repository", async () => {
    const moved = project
      .read("mixed.json")
      .replace(/"repository":"[^"]*",/, "")
      .replaceAll(project.root, "/builds/other");
    project.write({
      "moved.json": moved.replace(/"line":\d+/g, '"line":9').replace(/"location":{[^}]*},/g, ""),
    });

    expect((await act({ results: "moved.json" })).commands[0]).toContain(
      "file=apps/bot/mixed.eval.ts,line=9",
    );
  });

  it("publishes nothing that is turned off", async () => {
    const run = await act({
      results: "mixed.json",
      "publish-summary": false,
      "publish-annotations": false,
    });

    expect([run.summary, run.commands, run.github.requests]).toEqual(["", [], []]);
  });
});

it.concurrent.for([
  ["green", { "fail-on-failures": true }, "passed", 0, "Evals passed: 2 of 2 cases"],
  ["mixed", { "fail-on-failures": true }, "failed", 1],
  [
    "mixed",
    { "min-pass-rate": 0.75 },
    "passed",
    0,
    "3 of 4 cases, which meets the gate (pass rate ≥ 75%)",
  ],
  ["mixed", { "min-pass-rate": 0.8 }, "failed", 1, "pass rate of 75% is below the gate of 80%"],
  ["mixed", { "min-score-average": 0.8 }, "passed", 0],
  ["mixed", { "min-score-average": 0.9 }, "failed", 1],
  ["mixed", { "max-errors": 1 }, "failed", 1],
  ["asserted", { "min-score-average": 0.5 }, "failed", 1, "failed an assertion"],
  ["errored", { "min-pass-rate": 0.5 }, "failed", 1, "1 case errored"],
  ["errored", { "min-pass-rate": 0.5, "max-errors": 1 }, "passed", 0],
  ["gated", { "fail-on-failures": true }, "passed", 0],
  ["belowGate", { "min-pass-rate": 0 }, "failed", 1, "below: the pass rate of 50%"],
  ["broken", { "min-pass-rate": 0 }, "failed", 1, "no such setting"],
  ["hook", { "min-pass-rate": 0 }, "failed", 1, "database is down"],
  ["rejection", { "min-pass-rate": 0 }, "failed", 1, "nobody caught me"],
  ["miss", { "min-pass-rate": 0, "max-errors": 9 }, "failed", 1, "no recording to replay"],
  ["empty", { "min-pass-rate": 0 }, "failed", 1, "no evals ran"],
  ["empty", { "allow-empty": true, "fail-on-failures": true }, "passed", 0, "No evals ran"],
  ["shards/{1,2}", { "min-pass-rate": 0 }, "failed", 1, "shard 3/3 is missing"],
  ["shards/*", { "fail-on-failures": true, "expected-results": 3 }, "passed", 0, "5 of 6 cases"],
  ["green", { "expected-results": 2 }, "failed", 1, "found 1 results file, expected 2"],
])("calls %s under %j %s", async ([name, inputs, status, exitCode, says = ""]) => {
  const run = await act(
    { results: `${name}.json`, ...inputs },
    { github: { url: "", objections: [] } },
  );

  expect([run.outputs.status, run.exitCode]).toEqual([status, exitCode]);
  expect(run.summary).toContain(says);
});

describe("results files", () => {
  it("count once when given twice or copied, in any encoding", async () => {
    const text = project.read("mixed.json");
    project.write({
      "copies/bom.json": `\ufeff${text}`,
      "copies/utf16.json": Buffer.from(`\ufeff${text}`, "utf16le"),
    });
    const { outputs } = await act({ results: "mixed.json\n./mixed.json, copies" });

    expect(outputs).toMatchObject({ "results-count": "1", "evals-total": "4" });
  });

  it.each([
    ["cut.json", "cut.json is cut short"],
    ["green.json\nnowhere/*.json", "no results file at nowhere/*.json"],
  ])(
    "fail the step by name when one is broken or missing (%j), whatever the inputs",
    async (results, says) => {
      project.write({ "cut.json": project.read("mixed.json").slice(0, 2000) });
      const run = await act({ results, "soft-fail": true, ...EVERYTHING });

      expect([run.outputs.status, run.exitCode, run.github.checks[0].conclusion]).toEqual([
        "failed",
        1,
        "failure",
      ]);
      expect(run.commands.join()).toContain(says);
      expect(run.github.comments[0].body).toContain(says);
    },
  );
});

it.each([
  [{ "min-pass-rate": 80 }, "min-pass-rate must be a number from 0 to 1"],
  [{ "publish-check": "yes" }, "publish-check must be true or false"],
  [{ "fail-on-regression": true }, "needs the input baseline"],
])("refuses the inputs %j", async (inputs, says) => {
  const run = await act({ results: "green.json", ...inputs });

  expect([run.exitCode, run.commands.join()]).toEqual([1, expect.stringContaining(says)]);
});

it("keeps 2,000 failures in Japanese within every limit, cut between cases", async () => {
  const { summary, github, commands } = await act({
    results: "japanese.json",
    "max-failures": 2000,
    "max-annotations": 120,
    ...EVERYTHING,
  });

  expect(commands).toHaveLength(10);
  expect(github.checks[0].annotations).toHaveLength(120);
  for (const text of [summary, github.checks[0].output.summary, github.comments[0].body]) {
    const shown = text.match(/<summary>❌/g).length;
    expect(text).toContain(`${(2000 - shown).toLocaleString("en")} more failures left out`);
    expect(text.match(/<details>/g)).toHaveLength(text.match(/<\/details>/g).length);
    expect(text).toContain("### Suites");
  }
});

it("keeps model text as text", async () => {
  const { summary, commands } = await act({ results: "hostile.json" });
  const html = new MarkdownIt({ html: true, linkify: true }).render(summary);
  const prose = html.replace(/<pre>[\s\S]*?<\/pre>/g, "");
  const tags = new Set([...html.matchAll(/<(\w+)/g)].map(([, name]) => name));

  expect(html).toContain("&lt;script&gt;");
  expect([...tags].filter((name) => /^(a|img|script|h1)$/.test(name))).toEqual([]);
  expect(prose).not.toMatch(/@\w|#12\b(?!;)|:\/\/|www\./);
  expect(html.match(/<details>/g)).toHaveLength(html.match(/<\/details>/g).length);
  expect(/<tbody>[\s\S]*?<\/tbody>/.exec(html)[0]).toMatch(/a \| b[\s\S]*<strong>50%/);
  expect(commands.map((line) => line.slice(0, 14))).toEqual(Array(2).fill("::error title="));
});

describe("GitHub", () => {
  it("refusing a fork's token gives one warning, and soft-fail then fails the step", async () => {
    const github = await startGitHub({
      interfere: (method) => method !== "GET" && { status: 403 },
    });
    const run = await act(
      { results: "mixed.json", "fail-on-failures": true, "soft-fail": true, ...EVERYTHING },
      { github },
    );

    expect(run.commands.map((line) => /^::\w+/.exec(line)[0])).toEqual(["::error", "::warning"]);
    expect(run.firstLine).toContain("Evals failed");
    expect(run.exitCode).toBe(1);
  });

  it("carries the verdict in the Check Run under soft-fail", async () => {
    const run = await act({
      results: "mixed.json",
      "fail-on-failures": true,
      "soft-fail": true,
      "publish-check": true,
      sha: "chosen",
      "check-name": "bot",
    });

    expect(run.github.checks).toMatchObject([
      { name: "bot", head_sha: "chosen", conclusion: "failure" },
    ]);
    expect([run.exitCode, run.outputs.status]).toEqual([0, "failed"]);
  });

  it("is asked again after a 502 or a rate limit, without a second comment", async () => {
    const faults = [
      () => ({ status: 502 }),
      () => ({ status: 403, headers: { "retry-after": "0" } }),
      () => ({ status: 429, headers: { "retry-after": "0" } }),
      () => undefined,
      (perform) => perform() && { status: 502 },
    ];
    const github = await startGitHub({
      interfere: (method, perform) => method === "POST" && faults.shift()?.(perform),
    });
    const run = await act({ results: "green.json", ...EVERYTHING }, { github });

    expect([github.checks.length, github.comments.length, faults.length, run.commands]).toEqual([
      1,
      1,
      0,
      [],
    ]);
  });

  it("has our comment updated on the second page, and a quote of it left alone", async () => {
    const first = await act({ results: "mixed.json", "publish-comment": true });
    const { body } = first.github.comments[0];
    const comments = Array.from({ length: 130 }, (_, index) => ({
      id: index + 1,
      body: index === 120 ? body : body.replace(/^/gm, "> "),
    }));
    await act(
      { results: "green.json", "publish-comment": true },
      { github: await startGitHub({ comments }) },
    );

    expect(comments).toHaveLength(130);
    expect(
      comments.filter((comment) => comment.body.startsWith("## ✅")).map(({ id }) => id),
    ).toEqual([121]);
  });

  it("is asked for a fork's pull request after workflow_run, and gets no comment after a push", async () => {
    const github = await startGitHub({
      pulls: [{ number: 7, head: { label: "fork:fix", sha: "fork-sha" } }],
    });
    const event = {
      workflow_run: {
        head_sha: "fork-sha",
        head_branch: "fix",
        head_repository: { owner: { login: "fork" } },
        pull_requests: [],
      },
    };
    await act({ results: "green.json", ...EVERYTHING }, { github, event });
    const pushed = await act({ results: "green.json", ...EVERYTHING }, { event: {} });

    expect([github.checks[0].head_sha, github.comments.length]).toEqual(["fork-sha", 1]);
    expect([
      pushed.github.checks[0].head_sha,
      pushed.github.comments.length,
      pushed.exitCode,
    ]).toEqual(["merge-sha", 0, 0]);
  });
});

describe("the comment", () => {
  const on = (sha) => ({ pull_request: { number: 7, head: { sha } } });
  const comment = async (github, name, options, inputs) => {
    await act(
      { results: `${name}.json`, "publish-comment": true, ...inputs },
      { github, ...options },
    );
    return github.comments[0].body.includes("Evals passed") ? "green" : "red";
  };

  it("stays red when the run of an older commit ends last", async () => {
    const github = Object.assign(await startGitHub(), { head: "new" });
    await comment(github, "mixed", { event: on("new"), runId: 2 });

    expect(await comment(github, "green", { event: on("old") })).toBe("red");
    github.head = "old";
    expect(await comment(github, "green", { event: on("old"), runId: 1 })).toBe("red");
    expect(await comment(github, "green", { event: on("old"), runId: 3 })).toBe("green");
  });

  it("stays red until the job of a matrix that failed has passed", async () => {
    const github = await startGitHub();
    await comment(github, "mixed", { runId: 1 }, { "job-key": "a" });

    expect(await comment(github, "green", { runId: 1 }, { "job-key": "a" })).toBe("red");
    expect(await comment(github, "green", { runId: 2 }, { "job-key": "b" })).toBe("red");
    expect(await comment(github, "green", { runId: 2 }, { "job-key": "a" })).toBe("green");
  });

  it("and the Check Run go to the pull request's head after issue_comment", async () => {
    const event = { issue: { number: 7, pull_request: {} } };
    const { github } = await act({ results: "green.json", ...EVERYTHING }, { event });

    expect([github.checks[0].head_sha, github.comments.length]).toEqual(["head-sha", 1]);
  });
});

describe("with a baseline", () => {
  beforeAll(async () => {
    for (const [name, passing] of [
      ["main", 12],
      ["worse", 3],
      ["same", 11],
    ]) {
      project.write({
        "compared.eval.ts": `${PRELUDE} const harness = createHarness({ name: "h", run: ({ input }) => ({ output: Number(input < ${passing}) }) });
          describeEval("compared", { harness, judges: [AsOutput] }, (it) => {
            it.for([...Array(14).keys()])("case %#", (index, { run }) => run(index));
          });`,
      });
      await project.run({ args: ["compared"], resultsFile: `${name}.json` });
    }
  });
  const compare = (results, baseline) =>
    act({ results, baseline, "fail-on-regression": true, "publish-comment": true });

  it("names both commits, and a baseline that is not the pull request's base", async () => {
    const repository = createProject({ "a.eval.ts": PRELUDE + FILES.green }).commit();
    await repository.evals(["--output", "main.jsonl"]);
    await repository.evals(["--output", "pull.jsonl"]);
    const commit = repository.git("rev-parse", "HEAD").trim();
    const summaryOn = async (sha) => {
      const event = { pull_request: { number: 7, head: { sha: "head-sha" }, base: { sha } } };
      const inputs = { results: "pull.jsonl", baseline: "main.jsonl" };
      return (await runAction(inputs, { workspace: repository.root, event })).summary;
    };
    const short = commit.slice(0, 7);

    expect(await summaryOn(commit)).toContain(`commit ${short} → ${short}`);
    expect(await summaryOn(commit)).not.toContain("is based on");
    expect(await summaryOn("1234567890")).toContain("is based on 1234567");
  });

  it("leads with the verdict, then the cases that newly fail", async () => {
    const { outputs, exitCode, github } = await compare("worse.json", "main.json");

    expect([outputs.verdict, outputs.status, exitCode]).toEqual(["worse", "failed", 1]);
    expect(github.comments[0].body).toMatch(
      /^## 🔻 Worse than the baseline: pass rate 86% → 21%; 9 cases newly fail: [\s\S]*### Newly failing \(9\)[\s\S]*### Other failures \(2\)/,
    );
  });

  it.each([
    ["worse.json", 0.1, "failure", "Worse than the baseline"],
    ["same.json", 0.5, "success", "Inconclusive against the baseline"],
    ["same.json", 0.8, "failure", "Evals failed: the pass rate"],
  ])(
    "titles the check of %s under a gate of %f by its cause",
    async (results, rate, conclusion, title) => {
      const { github } = await act({
        results,
        baseline: "main.json",
        "min-pass-rate": rate,
        "fail-on-regression": true,
        "publish-check": true,
      });

      expect(github.checks).toMatchObject([
        { conclusion, output: { title: expect.stringContaining(title) } },
      ]);
    },
  );

  it.each([
    ["main.json", "worse.json", "better", 0, "Better than the baseline"],
    ["same.json", "main.json", "inconclusive", 0, "remains possible"],
    ["green.json", "none/*.json", "", 0, "There is no baseline at"],
    ["mixed.json", "none/*.json", "", 0, "There is no baseline at"],
    ["errored.json", "none/*.json", "", 1, "1 errored"],
    ["errored.json", "errored.json", "inconclusive", 1, "1 errored"],
    ["green.json", "main.json", "", 1, "no case in common"],
    ["broken.json", "green.json", "inconclusive", 1, "## ❌ Evals failed: 1 failure outside evals"],
  ])("judges %s against %s", async (results, baseline, verdict, exitCode, says) => {
    const run = await compare(results, baseline);

    expect([run.outputs.verdict, run.exitCode]).toEqual([verdict, exitCode]);
    expect(run.summary).toContain(says);
  });

  it.each([
    ["same.json", "main.json", 0, "which meets the gate (pass rate ≥ 0%)"],
    [
      "same.json\nmixed.json",
      "main.json",
      1,
      "Evals failed: mixed > case 3 fails, and has no baseline",
    ],
    ["same.json\ngated.json", "main.json", 0, "1 case that was not compared fails: gated > case 3"],
    [
      "green.json\nmixed.json",
      "broken.json",
      1,
      "The baseline may lack some cases: 1 failure outside",
    ],
    ["same.json", "none/*.json", 1, "3 cases that have no baseline fail"],
    ["gated.json", "none/*.json", 0, "There is no baseline at"],
  ])(
    "holds the cases of %j that %s lacks to their own outcome",
    async (results, baseline, exitCode, says) => {
      const run = await act({
        results,
        baseline,
        "fail-on-regression": true,
        "fail-on-uncompared": true,
        "min-pass-rate": 0,
      });

      expect(run.exitCode).toBe(exitCode);
      expect(new MarkdownIt().render(run.summary).replaceAll("&gt;", ">")).toContain(says);
    },
  );
});

describeCorpus("results of the published 0.x package", () => {
  it.each(["0.11", "0.16"])("are reported, version %s", async (version) => {
    const workspace = createProject({ "parcels.eval.ts": "" }).root;
    const { outputs, commands } = await runAction(
      { results: corpusPath(`formats/results-${version}.json`) },
      { workspace },
    );

    expect(outputs).toMatchObject({
      "evals-total": "3",
      "evals-failed": "2",
      "evals-errored": "1",
    });
    expect(commands).toEqual([
      expect.stringContaining("file=parcels.eval.ts,line=13"),
      expect.stringContaining("no such parcel"),
    ]);
  });
});

it("refuses a re-scored run", async () => {
  const own = createProject({ "a.eval.ts": PRELUDE + FILES.green });
  await own.evals();
  await own.evals(["--rescore", "--output", "again.jsonl"]);

  expect(await runAction({ results: "again.jsonl" }, { workspace: own.root })).toMatchObject({
    exitCode: 1,
    commands: [expect.stringContaining("is a re-scored run")],
  });
});

it("builds itself once on a ref that has no bundle", async () => {
  const checkout = createProject({}).root;
  const sources = execFileSync(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    { cwd: REPOSITORY, encoding: "utf8" },
  );
  for (const name of sources
    .split("\0")
    .filter((each) => each && existsSync(join(REPOSITORY, each)))) {
    cpSync(join(REPOSITORY, name), join(checkout, name));
  }
  const first = await act({ results: "green.json" }, { checkout });
  const second = await act({ results: "green.json" }, { checkout });

  expect(first.outputs.status, first.output).toBe("passed");
  expect([
    first.stdout.includes("Building the action"),
    second.stdout.includes("Building the action"),
  ]).toEqual([true, false]);
});

it("is given only inputs that exist, in the workflows and in the manual", () => {
  const read = (folder) =>
    readdirSync(join(REPOSITORY, folder), { recursive: true })
      .filter((name) => /\.(yml|md)$/.test(name))
      .map((name) => readFileSync(join(REPOSITORY, folder, name), "utf8"));
  const samples = read("apps/docs/src/content/docs").flatMap((page) =>
    [...page.matchAll(/^```yaml title.*\n([\s\S]*?)^```/gm)].map(([, code]) => code),
  );
  const steps = [...read(".github/workflows"), ...samples].flatMap((source) =>
    Object.values(parse(source).jobs).flatMap((job) => job.steps),
  );
  const ours = steps.filter(({ uses }) => /^\.\/$|vitest-evals@/.test(uses ?? ""));

  expect(ours.length).toBeGreaterThanOrEqual(4);
  expect(
    ours.flatMap((step) => Object.keys(step.with ?? {})).filter((name) => !(name in ACTION.inputs)),
  ).toEqual([]);
});
