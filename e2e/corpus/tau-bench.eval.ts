// Copied into a throwaway project by tau-bench.test.ts.
import { readFileSync } from "node:fs";
import { describeEval, ToolCallJudge } from "vitest-evals";
import { harnessFor } from "./harness.ts";

const conversations = JSON.parse(readFileSync(process.env.CONVERSATIONS, "utf8"));
const calls = conversations.flatMap(({ traj }) =>
  traj.flatMap((message) => message.tool_calls ?? []),
);
const toolNames = [...new Set(calls.map((call) => call.function.name))];

/** What an agent needs to hold one conversation: the user's side, and tools with its results. */
function scenario(index) {
  const { traj } = conversations[index];
  const results = traj.filter(({ role }) => role === "tool").map(({ content }) => content);
  const turns = [];
  for (const { role, content } of traj) {
    if (role === "user") turns.push({ text: content, steps: 0 });
    if (role === "assistant") turns.at(-1).steps++;
  }
  return {
    model: String(index),
    system: traj[0].content,
    turns: turns.filter(({ steps }) => steps > 0),
    async callTool() {
      if (process.env.TOOLS_THROW) throw new Error("a live tool was called");
      return results.shift();
    },
  };
}

const toolReplay = Object.fromEntries(toolNames.map((name) => [name, { scope: "case" }]));
const harness = harnessFor({ baseURL: process.env.MODEL_URL, toolNames, toolReplay, scenario });

describeEval(
  "airline",
  { harness, judges: [ToolCallJudge()], judgeThreshold: null, httpReplay: true },
  (it) => {
    it.concurrent.for(conversations.map((_, index) => index))(
      "conversation %i",
      async (index, { run }) => {
        const actions = conversations[index].info.task.actions.map(({ name, kwargs }) => ({
          name,
          arguments: kwargs,
        }));
        await run(index, { metadata: { expectedTools: actions.length > 0 ? actions : null } });
      },
    );
  },
);
