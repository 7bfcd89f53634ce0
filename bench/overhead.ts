import { rmSync } from "node:fs";
import { join } from "node:path";
import { median, printTable, target } from "./report.ts";
import { type Measurement, ourProject, Project, passed } from "./sandbox.ts";
import { AGENT, CLI, REPORTER, SUITE } from "./workload.ts";

/** The least that any tool on Vitest can do: run the agent and store its transcript. */
const FLOOR = `
import { test } from "vitest";
import { agent } from "./agent.js";
for (let id = 0; id < Number(process.env.CASES); id++) {
  test("order " + id, async ({ task }) => { task.meta.run = agent("Where is order " + id); });
}`;

const PUBLISHED = "vitest-evals@0.16";

/** Made-up keys, so that redaction has values to look for. */
const SECRETS = { OPENAI_API_KEY: "aB3".repeat(16), GITHUB_TOKEN: "x7Y".repeat(12) };

/** About as many variables as a CI runner sets. Each run looks through them for new secrets. */
const CROWDED = Object.fromEntries(
  Array.from({ length: 100 }, (_, index) => [`VARIABLE_${index}`, `/usr/local/share/${index}`]),
);

export interface Contender {
  name: string;
  run(cases: number): Promise<Measurement>;
}

const CONFIG = `
import { evalsConfig } from "vitest-evals/config";
export default { test: evalsConfig({ include: ["suite.test.js"] }) };`;

/** A contender that keeps its results in Vitest's JSON, with test locations on as ours has them. */
function onVitest(
  name: string,
  project: Project,
  reporter: string,
  file: string,
  source: string,
): Contender {
  project.write({ "agent.js": AGENT, [file]: source });
  return {
    name,
    run: (cases) =>
      project.vitest(reporter, [file, "--includeTaskLocation"], {
        ...SECRETS,
        CASES: String(cases),
      }),
  };
}

/** The set-up of `init`. With `isCompared`, the run before it is there as its baseline. */
function ours(name: string, { env = {}, isCompared = false } = {}): Contender {
  const project = ourProject();
  project.write({ "agent.js": AGENT, "suite.test.js": SUITE, "vitest.evals.config.js": CONFIG });
  const once = async (cases: number): Promise<Measurement> =>
    passed(await project.node([CLI, "run"], { ...SECRETS, ...env, CASES: String(cases) }));
  return {
    name,
    async run(cases) {
      rmSync(join(project.root, ".vitest-evals/runs"), { recursive: true, force: true });
      if (isCompared) await once(cases);
      return once(cases);
    },
  };
}

/** The most that this project may take, as a multiple of the floor. */
type Targets = Record<"seconds" | "megabytes", number>;

const SMALL: Targets = { seconds: 1.3, megabytes: 1.25 };
const LARGE: Targets = { seconds: 1.25, megabytes: 1.25 };

/** Runs the floor, this project and the others in turn, so that all meet the same machine. */
export async function race(
  others: Contender[],
  cases: number,
  rounds: number,
  most?: Targets,
): Promise<void> {
  const contenders = [
    onVitest("bare Vitest", ourProject(), "default", "floor.test.js", FLOOR),
    ours("this project"),
    ...others,
  ].map((contender) => ({ ...contender, results: [] as Measurement[] }));
  for (let round = 0; round < rounds; round++) {
    // Back and forth, so that none always runs in the wake of the same other.
    const order = round % 2 === 0 ? contenders : contenders.toReversed();
    for (const { run, results } of order) results.push(await run(cases));
  }
  const floor = contenders[0]?.results ?? [];
  printTable(
    `${cases.toLocaleString("en")} cases, median of ${rounds}`,
    ["", "seconds", "MB", "time", "memory", "target"],
    contenders.map(({ name, results }, index) => {
      const ratio = (key: keyof Targets): number =>
        median(results.map((each, round) => each[key] / (floor[round]?.[key] ?? Number.NaN)));
      const [time, memory] = [ratio("seconds"), ratio("megabytes")];
      return [
        name,
        median(results.map(({ seconds }) => seconds)).toFixed(2),
        median(results.map(({ megabytes }) => megabytes)).toFixed(0),
        `${time.toFixed(2)}x`,
        `${memory.toFixed(2)}x`,
        index === 1 && most
          ? target(
              `≤ ${most.seconds}x, ${most.megabytes}x`,
              time <= most.seconds && memory <= most.megabytes,
            )
          : "",
      ];
    }),
  );
}

export async function overhead(): Promise<void> {
  // Its harness takes a transcript as events, not as messages.
  const suite = SUITE.replace("agent(input)", "asEvents(agent(input))").concat(`
    function asEvents({ messages, ...rest }) {
      return { ...rest, events: messages.flatMap(({ role, content, toolCalls = [] }) => [
        { type: "message", role, content },
        ...toolCalls.flatMap(({ name, arguments: args, result }) => [
          { type: "tool_call", id: "1", name, arguments: args },
          { type: "tool_result", toolCallId: "1", name, content: result },
        ]),
      ]) };
    }`);
  const published = onVitest(
    PUBLISHED,
    new Project("published", [PUBLISHED]),
    REPORTER,
    "suite.test.js",
    suite,
  );
  const others = [
    ours("with 100 more variables", { env: CROWDED }),
    ours("with a baseline", { isCompared: true }),
    published,
  ];
  await race(others, 2000, 15, SMALL);
  await race(others, 20_000, 5, LARGE);
}

/** The same targets in about two minutes: fewer rounds, and no other contender. */
export async function quickOverhead(): Promise<void> {
  await race([], 2000, 9, SMALL);
  await race([], 20_000, 5, LARGE);
}
