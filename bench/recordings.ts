import { globSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { startTauModel } from "../e2e/corpus/tau-model.ts";
import { printTable, target } from "./report.ts";
import { ourProject, REPOSITORY } from "./sandbox.ts";

/** The recordings of 200 real conversations may take at most 2.5 times their compact JSON. */
export async function recordings(): Promise<void> {
  const corpus = process.env.VITEST_EVALS_CORPUS;
  if (!corpus)
    return console.log(
      "\nSkipped recordings: set VITEST_EVALS_CORPUS to the folder of public data sets.",
    );
  const DATA = join(corpus, "tau-bench/gpt-4o-airline.json");
  const runs: Parameters<typeof startTauModel>[0] = JSON.parse(readFileSync(DATA, "utf8"));
  const model = await startTauModel(runs);
  const project = ourProject();
  project.write({
    "tau.test.ts": readFileSync(join(REPOSITORY, "e2e/corpus/tau-traffic.eval.ts"), "utf8"),
  });
  const run = (mode: string) =>
    project.vitest(
      "vitest-evals/reporter",
      ["tau.test.ts", "-t", "traffic", "--testTimeout=60000"],
      {
        DATA,
        URL: model.url,
        VITEST_EVALS_REPLAY_MODE: mode,
        VITEST_EVALS_REPLAY_DIR: "tau",
      },
    );
  await run("record");
  await model.close();
  const { seconds } = await run("strict");

  const files = globSync(join(project.root, "tau/**/*.json"));
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  const ratio = bytes / Buffer.byteLength(JSON.stringify(runs.map(({ traj }) => traj)));
  printTable(
    "Recordings of tau-bench's 200 conversations",
    ["requests", "size", "against their JSON", "strict replay", "target"],
    [
      [
        files.length,
        `${(bytes / 1e6).toFixed(1)} MB`,
        `${ratio.toFixed(2)}x`,
        `${seconds.toFixed(1)} s`,
        target("at most 2.5x", ratio <= 2.5),
      ],
    ],
  );
}
