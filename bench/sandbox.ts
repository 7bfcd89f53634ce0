import { execFileSync, spawn } from "node:child_process";
import {
  globSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const REPOSITORY = join(import.meta.dirname, "..");

const home = realpathSync(mkdtempSync(join(tmpdir(), "vitest-evals-bench-")));
process.on("exit", () => rmSync(home, { recursive: true, force: true }));

const { version: VITEST } = JSON.parse(
  readFileSync(join(REPOSITORY, "node_modules/vitest/package.json"), "utf8"),
);

/** No peer may phone home or look for updates, and nothing may vary with the terminal. */
const QUIET = {
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
  NO_UPDATE_NOTIFIER: "1",
  PROMPTFOO_DISABLE_TELEMETRY: "1",
  PROMPTFOO_DISABLE_UPDATE: "1",
  PROMPTFOO_DISABLE_SHARING: "1",
  PROMPTFOO_DISABLE_REMOTE_GENERATION: "1",
  PROMPTFOO_CONFIG_DIR: join(home, "promptfoo-state"),
};

/** npm may be set to build addons for another Node than the one that runs them here. */
function nodeHeaders(node: string): string[] {
  const cwd = join(node, "../..");
  const [include] = globSync(["include/node", "node_modules/node-*/include/node"], { cwd });
  return include ? [`--nodedir=${join(cwd, include, "../..")}`] : [];
}

/** What one process took. `megabytes` adds up the peaks of the process and its workers. */
export interface Measurement {
  seconds: number;
  megabytes: number;
  exitCode: number | null;
  output: string;
}

// Each process notes its own peak as it ends. Vitest ends its workers with a signal.
const PROBE = join(home, "probe.cjs");
writeFileSync(
  PROBE,
  `if (require("node:worker_threads").isMainThread) {
    const note = () => require("node:fs").writeFileSync(process.env.PEAKS + "/" + process.pid, String(process.resourceUsage().maxRSS));
    process.on("exit", note);
    // A listener of our own would take the first messages before Vitest listens for them.
    const { emit } = process;
    process.emit = function (name, message) {
      if (name === "message" && message?.type === "stop") note();
      return emit.apply(this, arguments);
    };
  }`,
);

/** A project in a temporary folder, with packages installed by npm as a user's are. */
export class Project {
  readonly root: string;
  readonly #node: string;

  constructor(
    name: string,
    packages: string[],
    { withVitest = true, node = process.execPath } = {},
  ) {
    this.#node = node;
    this.root = join(home, name);
    this.write({ "package.json": '{ "type": "module" }' });
    const all = withVitest ? [`vitest@${VITEST}`, ...packages] : packages;
    // Forced, because the published package names only Vitest 4, and all must run on the same one.
    execFileSync(
      "npm",
      [
        "install",
        "--no-audit",
        "--no-fund",
        "--force",
        "--loglevel=error",
        ...nodeHeaders(node),
        ...all,
      ],
      {
        cwd: this.root,
        stdio: "ignore",
        shell: process.platform === "win32",
      },
    );
  }

  write(files: Record<string, string>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      writeFileSync(join(this.root, name), content);
    }
  }

  /** Runs a script of the project. */
  async node(args: string[], env: Record<string, string> = {}): Promise<Measurement> {
    const peaks = mkdtempSync(join(home, "peaks-"));
    const start = performance.now();
    const child = spawn(this.#node, args, {
      cwd: this.root,
      env: {
        PATH: process.env.PATH,
        ...QUIET,
        NODE_OPTIONS: `--require=${PROBE}`,
        PEAKS: peaks,
        ...env,
      },
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output = (output + chunk).slice(-20_000);
      });
    }
    const exitCode = await new Promise<number | null>((resolve) => child.on("close", resolve));
    const kilobytes = readdirSync(peaks).reduce(
      (sum, name) => sum + Number(readFileSync(join(peaks, name), "utf8")),
      0,
    );
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: kilobytes / 1024,
      exitCode,
      output,
    };
  }

  /** Runs Vitest, with results in `results.json`. Throws unless every test passes. */
  async vitest(
    reporter: string,
    args: string[],
    env?: Record<string, string>,
  ): Promise<Measurement> {
    const flags = [`--reporter=${reporter}`, "--reporter=json", "--outputFile.json=results.json"];
    return passed(
      await this.node(["node_modules/vitest/vitest.mjs", "run", ...flags, ...args], env),
    );
  }
}

export function passed(measurement: Measurement): Measurement {
  if (measurement.exitCode !== 0) throw new Error(`A measured run failed:\n${measurement.output}`);
  return measurement;
}

let ours: Project | undefined;

/** A project with this package installed from its tarball. */
export function ourProject(): Project {
  if (ours) return ours;
  const tarball = join(home, "ours.tgz");
  execFileSync("pnpm", ["pack", "--out", tarball], {
    cwd: join(REPOSITORY, "packages/vitest-evals"),
    stdio: "ignore",
    shell: process.platform === "win32",
  });
  ours = new Project("ours", [tarball]);
  return ours;
}
