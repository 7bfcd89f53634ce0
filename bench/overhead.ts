import { median, printTable, target } from "./report.ts";
import { type Measurement, ourProject, Project } from "./sandbox.ts";
import { AGENT, REPORTER, SUITE } from "./workload.ts";

/** The least that any tool on Vitest can do: run the agent and store its transcript. */
const FLOOR = `
import { test } from "vitest";
import { agent } from "./agent.js";
for (let id = 0; id < Number(process.env.CASES); id++) {
  test("order " + id, async ({ task }) => { task.meta.run = agent("Where is order " + id); });
}`;

const PUBLISHED = "vitest-evals@0.16";
const MOST = 1.25;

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

function onVitest(
  name: string,
  project: Project,
  reporter: string,
  file: string,
  source: string,
  env: Record<string, string> = {},
): Contender {
  project.write({ "agent.js": AGENT, [file]: source });
  return {
    name,
    run: (cases) => project.vitest(reporter, [file], { ...SECRETS, ...env, CASES: String(cases) }),
  };
}

/**
 * Runs the floor, this project and the others in turn, so that all meet the same machine. This
 * project is held to `most` times the floor, if that is given.
 */
export async function race(
  others: Contender[],
  cases: number,
  rounds: number,
  most?: number,
): Promise<void> {
  const contenders = [
    onVitest("bare Vitest", ourProject(), "default", "floor.test.js", FLOOR),
    onVitest("this project", ourProject(), REPORTER, "suite.test.js", SUITE),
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
      const ratios = (["seconds", "megabytes"] as const).map((key) =>
        median(results.map((each, round) => each[key] / (floor[round]?.[key] ?? Number.NaN))),
      );
      return [
        name,
        median(results.map(({ seconds }) => seconds)).toFixed(2),
        median(results.map(({ megabytes }) => megabytes)).toFixed(0),
        ...ratios.map((ratio) => `${ratio.toFixed(2)}x`),
        index === 1 && most ? target(`≤ ${most}x`, Math.max(...ratios) <= most) : "",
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
  const crowded = onVitest(
    "this project, 100 more variables",
    ourProject(),
    REPORTER,
    "suite.test.js",
    SUITE,
    CROWDED,
  );
  await race([crowded, published], 2000, 31, MOST);
  await race([crowded, published], 20_000, 15, MOST);
}
