import { readFileSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import { isFrameworkError } from "../base/errors/framework-error.ts";
import { plainText } from "../base/text/plain-text.ts";

const EXIT_BAD_INPUT = 2;
const RESULTS = "files, folders, globs or names of saved runs; by default the latest run";

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const program = new Command("vitest-evals")
  .description("Runs evals, and reads their results.")
  .version(version)
  .addHelpText(
    "after",
    "\nExits with 0 when all is well, 1 on a failed verdict, 2 on bad usage or input.",
  )
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

function withFormats(command: Command): Command {
  return command
    .addOption(new Option("--json", "print JSON").conflicts("markdown"))
    .option("--markdown", "print Markdown for GitHub");
}

function withLimits(command: Command): Command {
  return command
    .option("--max-broken <n>", "how many broken cases to accept")
    .option("--max-cost-increase <share>", "fail when a trial costs this much more, such as 0.2");
}

// Each command loads only when it is called.
withLimits(program.command("run"))
  .description("run the evals, save the run and compare it with its baseline")
  .argument("[arguments...]", "passed on to Vitest, such as a file or -t <title>")
  .option("--failed", "run only the cases that did not pass last time")
  .option("--resume", "finish the last run, paying only for what it lacks")
  .option("--rescore", "judge the last run's answers again, without calling the app")
  .option("--save-baseline", "run five trials, and compare later runs with this one")
  .option("--baseline <results>", "compare with these results, and fail when worse")
  .option("--replay <mode>", "off, auto, strict or record")
  .option("--trials <n>", "how often to run each case")
  .option("--shard-cases <i/n>", "run one part of the cases, such as 2/8")
  .option("--output <file>", "also write the run to this file")
  .option("-w, --watch", "run again when a file changes")
  .allowUnknownOption()
  .action(async (args, options) => (await import("./run.ts")).run(args, options));

program
  .command("runs")
  .description("list the saved runs, under names that the other commands take")
  .option("--json", "print JSON")
  .action(async (options) => (await import("./runs.ts")).runs(options));

const BY = [
  "--by <field>",
  "also give the pass rate for each value of this metadata field",
] as const;

withFormats(program.command("summary"))
  .description("summarize results; exits with 1 when they failed")
  .argument("[results...]", RESULTS)
  .option(...BY)
  .action(async (results, options) => (await import("./summary.ts")).summary(results, options));

withLimits(withFormats(program.command("compare")))
  .description("compare a run with a baseline; exits with 1 when it is worse, or over a limit")
  .argument(
    "[baseline]",
    "a file, a folder, a quoted glob or a run's name; by default the latest run's",
  )
  .argument("[candidate]", "the same, for the run to judge; by default the latest")
  .option(...BY)
  .action(async (baseline, candidate, options) =>
    (await import("./compare.ts")).compare(baseline, candidate, options),
  );

function withReportFlags(command: Command): Command {
  return command
    .argument("[results...]", RESULTS)
    .option("--baseline <results...>", "results to compare with")
    .option("--open", "open it in the browser");
}

withReportFlags(program.command("report"))
  .description("write the web report as one HTML file")
  .option("-o, --output <file>", "where to write it", "report.html")
  .action(async (results, options) => (await import("./report.ts")).report(results, options));

withReportFlags(program.command("serve"))
  .description("show the web report on loopback, and reload it when the results change")
  .option("--port <number>", "the port; 0 is any free one", "0")
  .action(async (results, options) => (await import("./serve.ts")).serve(results, options));

program
  .command("recordings")
  .description("list the recordings that no case used")
  .argument("[results...]", RESULTS)
  .option("--prune", "remove them, if the results prove that safe")
  .action(async (results, options) =>
    (await import("./recordings.ts")).recordings(results, options),
  );

program
  .command("init")
  .description("add a config, scripts and a first eval to this project; overwrites nothing")
  .option("--workflow", "also add a GitHub workflow")
  .option(
    "--action <owner/repo@ref>",
    "add a workflow that reports with the action at this address",
  )
  .action(async (options) => (await import("./init.ts")).init(options));

// A reader such as `head` may leave early, which is no failure of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  // pnpm passes on the lone "--" that npm needs before a script's arguments.
  const args = process.argv.slice(2);
  await program.parseAsync(args[0] === "run" ? args.filter((arg) => arg !== "--") : args, {
    from: "user",
  });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else {
    const isExpected = isFrameworkError(error) || (error as NodeJS.ErrnoException).syscall;
    console.error(
      `error: ${plainText(String((error as Error)[isExpected ? "message" : "stack"]))}`,
    );
    process.exitCode = EXIT_BAD_INPUT;
  }
}
