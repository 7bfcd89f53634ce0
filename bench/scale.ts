import { createWriteStream, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { printTable, target } from "./report.ts";
import { type Measurement, ourProject, passed } from "./sandbox.ts";
import { AGENT, CLI, REPORTER, SUITE } from "./workload.ts";

const REPLAYED = `
import { createHarness, describeEval } from "vitest-evals";
import { replayable } from "vitest-evals/replay";
const find = replayable("find", async (id) => ({ id, status: "shipped" }));
const harness = createHarness({ name: "tools", async run({ input }) {
  for (let call = 0; call < 10; call++) await find(input * 10 + call);
  return { output: "done" };
} });
describeEval("replay", { harness }, (it) => {
  for (let id = 0; id < process.env.CALLS / 10; id++) it("case " + id, ({ run }) => run(id));
});`;

const HUGE = `
import { createHarness, describeEval, ToolCallJudge } from "vitest-evals";
const harness = createHarness({ name: "huge", run: ({ input }) => ({ output: "done", toolCalls: [
  { name: "dump", result: Array.from({ length: 10_000 }, (_, id) => ({ id, text: String(input).padEnd(130, " row") })) },
] }) });
describeEval("huge", { harness, judges: [ToolCallJudge({ expectedTools: ["dump"] })] }, (it) => {
  for (let id = 0; id < 500; id++) it("case " + id, ({ run }) => run(id));
});`;

const describe = ({ seconds, megabytes }: Measurement): string =>
  `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

/** Writes results of any size, from copies of the first two cases of a real run. */
async function multiply(from: string, to: string, count: number): Promise<void> {
  const report = JSON.parse(readFileSync(from, "utf8"));
  const [stamped, plain] = report.testResults[0].assertionResults.splice(0, 2, "CASES");
  const [head, tail] = JSON.stringify(report).split('"CASES"');
  const template = JSON.stringify(plain);
  function* parts(): Iterable<string> {
    yield head + JSON.stringify(stamped);
    for (let id = 1; id < count; id++) yield `,${template.replaceAll("order 1", `order ${id}`)}`;
    yield tail as string;
  }
  await pipeline(parts(), createWriteStream(to));
}

export async function scale(): Promise<void> {
  const project = ourProject();
  project.write({
    "agent.js": AGENT,
    "suite.test.js": SUITE,
    "replayed.test.js": REPLAYED,
    "huge.test.js": HUGE,
  });
  const path = (name: string): string => join(project.root, name);
  const cli = async (...args: string[]): Promise<Measurement> =>
    passed(await project.node([CLI, ...args]));
  const rows: string[][] = [];
  async function tenfold(
    name: string,
    count: number,
    measure: (count: number) => Promise<Measurement>,
  ): Promise<void> {
    const [small, large] = [await measure(count / 10), await measure(count)];
    const ratio = large.seconds / small.seconds;
    rows.push([
      name,
      describe(small),
      describe(large),
      target(`${ratio.toFixed(1)}x ≤ 12x`, ratio <= 12),
    ]);
  }

  await project.vitest(REPORTER, ["replayed.test"], {
    CALLS: "10000",
    VITEST_EVALS_REPLAY_MODE: "record",
  });
  await tenfold("strict replay of 10,000 calls", 10_000, (count) =>
    project.vitest(REPORTER, ["replayed.test"], {
      CALLS: String(count),
      VITEST_EVALS_REPLAY_MODE: "strict",
    }),
  );

  await project.vitest(REPORTER, ["suite.test"], { CASES: "2" });
  for (const count of [10_000, 100_000])
    await multiply(path("results.json"), path(`${count}.json`), count);
  await tenfold("summary of 100,000 cases", 100_000, (count) => cli("summary", `${count}.json`));
  await tenfold("compare of 100,000 cases", 100_000, (count) =>
    cli("compare", `${count}.json`, `${count}.json`),
  );

  const perGigabyte = Math.ceil((1e9 / statSync(path("100000.json")).size) * 100_000);
  rmSync(path("100000.json"));
  await multiply(path("results.json"), path("gigabyte.json"), perGigabyte);
  // With no limit, V8 lets garbage grow to several times what is in use.
  const gigabyte = await project.node([
    "--max-old-space-size=300",
    CLI,
    "summary",
    "gigabyte.json",
  ]);
  rmSync(path("gigabyte.json"));
  rows.push([
    "summary of a 1 GB file",
    "",
    describe(gigabyte),
    target("fits a heap of 300 MB", gigabyte.exitCode === 0),
  ]);

  const huge = await project.vitest(REPORTER, ["huge.test"]);
  await cli("report", "results.json");
  const { output } = await cli("summary", "results.json");
  rows.push([
    "500 tool results of 1.5 MB",
    "",
    describe(huge),
    target("all reported", output.includes("500 passed")),
  ]);
  printTable("Scale", ["", "a tenth", "in full", "target"], rows);
}
