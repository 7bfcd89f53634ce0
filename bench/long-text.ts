import { printTable, target } from "./report.ts";
import { ourProject } from "./sandbox.ts";
import { CLI } from "./workload.ts";

const SUITE = `
import * as evals from "vitest-evals";
const { createHarness, createJudge, describeEval } = evals;
const text = process.env.START + process.env.CHARACTER.repeat(Number(process.env.LENGTH)) + "x";
const harness = createHarness({ name: "long", run: () => ({ output: text, toolCalls: [{ name: "f", arguments: { text } }] }) });
const judgeHarness = { name: "scripted", run: () => text + JSON.stringify({ reason: text, verdict: text }) };
const judges = [
  evals.NumberJudge({ expected: 1 }),
  ...["equals", "contains", "tokenF1"].map((match) => evals.TextJudge({ name: match, match, expected: "a b" })),
  evals.StructuredOutputJudge({ expected: { a: 1 } }),
  evals.ToolCallJudge({ expectedTools: [{ name: "f", arguments: { text: "a" } }] }),
  evals.GoalJudge({ goal: "g" }),
  evals.RubricJudge({ criteria: ["c"] }),
  createJudge("Rationale", () => ({ score: 0, metadata: { rationale: text } })),
];
describeEval("long", { harness, judges, judgeHarness }, (it) => {
  it("judged", ({ run }) => run(text));
  it("thrown", () => { throw new Error(text); });
});
describeEval("scored", { harness, judges: judges.slice(-1) }, (it) => {
  it("too low", ({ run }) => run(text));
});
`;

const RUNS = [
  ...[...'\n a1-.\\`{[<*"=_é'].map((character) => ["", character]),
  ["```", " "],
  ["password", " "],
  ["password=${", "}"],
  ["<think>", "<"],
] as const;

const COMMANDS = [["run", "--baseline", "none"], ["summary", "--markdown"], ["report"]];

/** Through every judge, redaction and every output, ten times the text may take twelve times as long. */
export async function longText(): Promise<void> {
  const project = ourProject();
  project.write({ "long.test.js": SUITE });
  const lines: string[][] = [];
  for (const [START, CHARACTER] of RUNS) {
    const measure = async (length: number): Promise<number[]> => {
      const env = { START, CHARACTER, LENGTH: String(length) };
      const seconds = [];
      for (const command of COMMANDS) {
        const { exitCode, output, ...taken } = await project.node([CLI, ...command], env);
        if (exitCode !== 0 && !/FAIL|❌/.test(output))
          throw new Error(`A measured run failed:\n${output}`);
        seconds.push(taken.seconds);
      }
      return seconds;
    };
    const [short, long] = [await measure(30_000), await measure(300_000)];
    const ratios = long.map((seconds, index) => seconds / (short[index] ?? 0));
    lines.push([
      `${START}${JSON.stringify(CHARACTER)}`,
      ...ratios.map((ratio) => `${ratio.toFixed(1)}x`),
      target("at most 12x", Math.max(...ratios) <= 12),
    ]);
  }
  printTable(
    "Runs of 300,000 characters against 30,000, whole commands",
    ["", ...COMMANDS.map(([name = ""]) => name), ""],
    lines,
  );
}
