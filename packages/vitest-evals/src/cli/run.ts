import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { configError } from "../base/errors/framework-error.ts";
import { readCaseShard } from "../base/settings/case-shard.ts";
import { findUp } from "../base/settings/find-up.ts";
import { readRunSettings, readTrials } from "../base/settings/run-settings.ts";
import { httpReplayMode, replayMode } from "../replay/settings.ts";
import { readCheckout } from "../results/saved/checkout.ts";
import { removeResults } from "../results/saved/remove-results.ts";
import { checkResumable, sourceFor } from "../results/saved/reuse.ts";
import { RunsFolder } from "../results/saved/runs-folder.ts";
import type { Results } from "../results/types.ts";

const REPORTER = "vitest-evals/reporter";
const CONFIGS = ["ts", "mts", "js", "mjs", "cts", "cjs"].map(
  (ending) => `vitest.evals.config.${ending}`,
);

/** The variable that each flag sets. */
const VARIABLES = {
  replay: "VITEST_EVALS_REPLAY_MODE",
  trials: "VITEST_EVALS_TRIALS",
  shardCases: "VITEST_EVALS_SHARD",
  baseline: "VITEST_EVALS_BASELINE",
  output: "VITEST_EVALS_OUTPUT",
  saveBaseline: "VITEST_EVALS_SAVE_BASELINE",
  failed: "VITEST_EVALS_FAILED",
  resume: "VITEST_EVALS_RESUME",
  rescore: "VITEST_EVALS_RESCORE",
};

type RunFlags = Partial<Record<keyof typeof VARIABLES | "watch", string | boolean>>;

/** Starts the project's own Vitest in this process, so that signals and the terminal reach it. */
export async function run(given: string[], flags: RunFlags): Promise<void> {
  const { env } = process;
  for (const [flag, name] of Object.entries(VARIABLES)) {
    const value = flags[flag as keyof RunFlags];
    if (value !== undefined) env[name] = value === true ? "on" : String(value);
  }
  const { reuse, output, baseline } = readRunSettings(env);
  // A config that does not load keeps the reporter from doing this.
  if (output && !baseline) removeResults(output);
  for (const check of [replayMode, httpReplayMode, readTrials, readCaseShard]) check(env);

  const home =
    findUp(
      process.cwd(),
      (folder) => !!configIn(folder) || existsSync(join(folder, "package.json")),
    ) ?? process.cwd();
  let args = [flags.watch ? "watch" : "run", ...given, ...missingArguments(given, home)];
  if (reuse) {
    const root = argumentValue(given, "--root", "-r") ?? home;
    const source = await sourceFor(reuse, new RunsFolder(root));
    if (reuse === "failed" && !flags.watch && isAllGreen(source.results)) {
      console.log(`Every case passed in run ${source.id}, so there is nothing to run.`);
      return;
    }
    if (reuse === "resume") {
      const { args: earlier, settings } = source.stamp.command ?? {};
      for (const [name, value] of Object.entries(settings ?? {}))
        if (!env[name]?.trim()) env[name] = value;
      checkResumable(source, env, readCheckout(resolve(root)));
      if (earlier && given.length === 0 && !flags.watch)
        args = ["run", ...earlier.filter((each) => !MODES.has(each))];
    }
  }
  const script = vitestScript(home);
  process.argv = [process.execPath, script, ...args];
  await import(pathToFileURL(script).href);
}

/** The arguments that choose between one run and watching. */
const MODES = new Set(["run", "watch", "dev", "--run", "--watch", "-w"]);

function isAllGreen({ cases, failures }: Results): boolean {
  return (
    failures.length === 0 &&
    cases.some(({ outcome }) => outcome === "passed") &&
    cases.every(({ outcome }) => outcome === "passed" || outcome === "skipped")
  );
}

function configIn(folder: string): string | undefined {
  return CONFIGS.map((name) => join(folder, name)).find((path) => existsSync(path));
}

function argumentValue(args: readonly string[], ...names: string[]): string | undefined {
  const index = args.findIndex((arg) => names.includes(arg.split("=", 1)[0] ?? ""));
  return index < 0 ? undefined : (args[index]?.split(/=(.*)/)[1] ?? args[index + 1]);
}

/** The config and our reporter, where the user's arguments leave them out. */
function missingArguments(given: readonly string[], home: string): string[] {
  const root = argumentValue(given, "--root", "-r");
  const own = argumentValue(given, "--config", "-c");
  const found = own ? undefined : configIn(resolve(root ?? home));
  // Any `--reporter` replaces those of the config.
  const hasReporter = argumentValue(given, "--reporter")
    ? given.some((arg) => arg.endsWith(REPORTER))
    : !!(own ?? found);
  return [
    ...(found ? ["--config", found] : []),
    ...(!root && !own && home !== process.cwd() ? ["--root", home] : []),
    ...(hasReporter ? [] : [`--reporter=${REPORTER}`]),
  ];
}

function vitestScript(home: string): string {
  try {
    const manifest = createRequire(join(home, "package.json")).resolve("vitest/package.json");
    return join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.vitest);
  } catch {
    throw configError(`Vitest is not installed in ${home}`, "npm install --save-dev vitest");
  }
}
