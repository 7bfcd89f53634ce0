import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { readResults, summarize } from "vitest-evals/results";
import { randomUnit } from "../../packages/vitest-evals/src/stats/random.ts";
import { createProject, PRELUDE, start, TOOLCHAINS } from "../support/project.ts";

/** Eight cases a file, one of which fails within the gate. With HOLD set, the last never ends. */
const file = (name) => `${PRELUDE}
const harness = createHarness({ name: "app", async run({ input }) {
  console.log("called");
  await sleep(process.env.HOLD ? (input === 7 ? 50000 : 60) : 0);
  return { output: input === 2 ? 0 : 1, usage: { totalTokens: 10 } };
} });
describeEval("${name}", { harness, judges: [AsOutput], gate: { passRate: 0.8 } }, (it) => {
  it.for([0, 1, 2, 3, 4, 5, 6, 7])("case %i", (input, { run }) => run(input));
});`;
const FILES = { "a.eval.ts": file("a"), "b.eval.ts": file("b") };
const summaryOf = async (path) => summarize(await readResults(path));

async function interrupt(project, signal, wait, args = []) {
  const before = project.savedRuns().length;
  const running = project.startEvals(args, { HOLD: "1" });
  await vi.waitFor(() => expect(project.savedRuns()).toHaveLength(before + 1), {
    timeout: 60_000,
    interval: 5,
  });
  await wait(running);
  running.child.kill(signal);
  // The workers hold the pipes open until they notice.
  await new Promise((resolve) => running.child.on("exit", resolve));
  return running;
}

it("never passes when stopped at 20 moments, and resumes to the numbers of an unbroken run", async () => {
  const random = randomUnit(16);
  const projects = TOOLCHAINS.map((toolchain) => createProject(FILES, toolchain).commit());
  await projects[0].evals();
  const unbroken = await summaryOf(projects[0].savedRuns()[0]);
  expect(unbroken).toMatchObject({ status: "passed", total: 16, failed: 2 });

  for (let moment = 0; moment < 20; moment++) {
    const project = projects[moment % 2];
    await interrupt(project, moment % 4 < 2 ? "SIGINT" : "SIGKILL", () => sleep(random() * 1200));
    const stopped = await summaryOf(project.savedRuns().at(-1));
    const resumed = await project.evals(["--resume"]);

    expect(stopped.status).toBe("failed");
    expect(resumed.exitCode, resumed.output).toBe(0);
    expect(resumed.stdout.match(/^called$/gm)).toHaveLength(16 - stopped.passed - stopped.failed);
    expect(await summaryOf(project.savedRuns().at(-1))).toEqual(unbroken);
  }
}, 240_000);

it("prints the spend on Ctrl-C, resumes with the same filter, and not after an edit", async () => {
  const project = createProject(FILES).commit();
  const stopped = await interrupt(
    project,
    "SIGINT",
    (running) =>
      vi.waitFor(() => expect(running.output).toContain("✓ a.eval.ts > a > case 6"), 60_000),
    ["a.eval"],
  );
  await vi.waitFor(() =>
    expect(stopped.output).toMatch(
      /STOPPED +6 passed · 1 failed · 1 unfinished\n.*70 tokens\n.*--resume/,
    ),
  );

  project.write({ "prompt.txt": "new" });
  expect(await project.evals(["--resume"])).toMatchObject({
    exitCode: 2,
    output: expect.stringContaining("the code has changed"),
  });
  rmSync(project.path("prompt.txt"));
  expect((await project.evals(["--resume"])).stdout).toContain("8 evals · 7 passed · 1 failed");
});

it("resumes what an outage spoiled, also in Vitest's JSON, and warns outside git", async () => {
  const project = createProject({
    "a.eval.ts": `${PRELUDE} describeEval("s", { harness: app, judges: [AsOutput] }, (it) => {
      it("fails", ({ run }) => run(() => (process.env.DOWN ? 0 : 1)));
      it("is refused", ({ run }) => run(() => { if (process.env.DOWN) throw Object.assign(new Error("busy"), { status: 503 }); return 1; }));
    });`,
  });
  await project.run({ env: { DOWN: "1" } });
  const run = await project.run({ env: { VITEST_EVALS_RESUME: "1" } });

  expect(run.output).toContain("no git checkout");
  expect(run.exitCode).toBe(1);
  expect(await summaryOf(run.resultsPath)).toMatchObject({ passed: 1, failed: 1, errored: 0 });
});

it("saves two runs at once whole", async () => {
  const project = createProject(FILES);
  await Promise.all([project.evals(), project.evals()]);

  expect(await Promise.all(project.savedRuns().map(summaryOf))).toMatchObject([
    { status: "passed", total: 16 },
    { status: "passed", total: 16 },
  ]);
});

it("warns once about a folder that cannot be written, and still writes the output", async () => {
  const project = createProject(FILES);
  mkdirSync(project.path(".vitest-evals"));
  symlinkSync(project.path("package.json"), project.path(".vitest-evals/runs"));
  const { exitCode, stdout } = await project.evals(["--output", "out.jsonl"]);

  expect([exitCode, stdout.match(/cannot be saved/g).length]).toEqual([0, 1]);
  expect((await summaryOf(project.path("out.jsonl"))).status).toBe("passed");
});

it.skipIf(!existsSync("/bin/sh"))(
  "goes on when the disk fills, and leaves a run that does not pass",
  async () => {
    const project = createProject(FILES);
    // A limit on the size of files fails a write as a full disk does.
    const script = `trap "" XFSZ; ulimit -f 24; exec "$@"`;
    const args = [
      "-c",
      script,
      "sh",
      project.node,
      project.module("vitest-evals/bin.js"),
      "run",
      "--pool=threads",
    ];
    const { exitCode, stdout } = await start("/bin/sh", args, {
      cwd: project.root,
      env: { NODE_COMPILE_CACHE: "" },
    }).done;

    expect([exitCode, stdout.match(/cannot be saved/g)?.length]).toEqual([0, 1]);
    expect(readFileSync(project.savedRuns()[0], "utf8")).not.toContain("exitCode");
    expect((await summaryOf(project.savedRuns()[0])).status).toBe("failed");
  },
);
