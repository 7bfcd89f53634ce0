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
import { saveFailedStart } from "../results/saved/failed-start.ts";
import { lastOutcomes } from "../results/saved/last-outcomes.ts";
import { removeResults } from "../results/saved/remove-results.ts";
import type { Source } from "../results/saved/reuse.ts";
import { checkResumable, sourceFor } from "../results/saved/reuse.ts";
import { RunsFolder } from "../results/saved/runs-folder.ts";
import type { VariableFlags } from "./flag-variables.ts";
import { setVariables } from "./flag-variables.ts";

const REPORTER = "vitest-evals/reporter";
const CONFIGS = ["ts", "mts", "js", "mjs", "cts", "cjs"].map(
  (ending) => `vitest.evals.config.${ending}`,
);

/** Starts the project's own Vitest in this process, so that signals and the terminal reach it. */
export async function run(
  given: string[],
  flags: VariableFlags & { watch?: boolean },
): Promise<void> {
  const { env } = process;
  setVariables(flags);
  const { reuse, output, baseline, saveRuns } = readRunSettings(env);
  // A config that does not load keeps the reporter from doing this.
  if (output && !baseline) removeResults(output);
  for (const check of [replayMode, httpReplayMode, readTrials, readCaseShard]) check(env);

  const home =
    findUp(
      process.cwd(),
      (folder) => !!configIn(folder) || existsSync(join(folder, "package.json")),
    ) ?? process.cwd();
  let args = [flags.watch ? "watch" : "run", ...given, ...missingArguments(given, home)];
  const root = resolve(argumentValue(given, "--root", "-r") ?? home);
  const folder = new RunsFolder(root);
  if (reuse) {
    const source = await sourceFor(reuse, folder);
    if (reuse === "failed" && !flags.watch && (await isAllGreen(source, folder))) {
      console.log("Every case passed when it last ran, so there is nothing to run.");
      return;
    }
    if (reuse === "resume") {
      const { args: earlier, settings } = source.stamp.command ?? {};
      for (const [name, value] of Object.entries(settings ?? {}))
        if (!env[name]?.trim()) env[name] = value;
      checkResumable(source, env, readCheckout(root));
      if (earlier && given.length === 0 && !flags.watch)
        args = ["run", ...earlier.filter((each) => !MODES.has(each))];
    }
  }
  const script = vitestScript(home);
  const [latest] = folder.list();
  if (saveRuns && latest) {
    process.on("exit", (code) => {
      if (code !== 0 && folder.list()[0]?.path === latest.path) saveFailedStart(root, code);
    });
  }
  process.argv = [process.execPath, script, ...args];
  await import(pathToFileURL(script).href);
}

/** The arguments that choose between one run and watching. */
const MODES = new Set(["run", "watch", "dev", "--run", "--watch", "-w"]);

async function isAllGreen({ results }: Source, folder: RunsFolder): Promise<boolean> {
  const { passed, failedFiles } = await lastOutcomes(folder);
  const outcomes = Object.values(passed);
  return (
    results.failures.length + failedFiles.length === 0 &&
    outcomes.length > 0 &&
    outcomes.every(Boolean)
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
