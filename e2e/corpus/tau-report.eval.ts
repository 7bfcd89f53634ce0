// The real conversations as a suite of 50 tasks, from the trial in FIRST_TRIAL on.
import { readFileSync } from "node:fs";
import {
  createHarness,
  createJudge,
  describeEval,
  fromOpenAIMessages,
  ToolCallJudge,
  toolCalls,
} from "vitest-evals";

const conversations = JSON.parse(readFileSync(process.env.CONVERSATIONS, "utf8"));
const first = Number(process.env.FIRST_TRIAL ?? 0);
const find = (task, trial) =>
  conversations.find((each) => each.task_id === task && each.trial === trial + first);

const harness = createHarness({
  name: "tau-bench airline",
  run({ metadata, trial, setArtifact }) {
    const { traj, reward } = find(metadata.task, trial);
    const messages = fromOpenAIMessages(traj);
    // These tools report a failure as text.
    for (const call of toolCalls({ messages }).filter(({ result }) => /^Error/.test(result))) {
      Object.assign(call, { error: { message: call.result }, result: undefined });
    }
    setArtifact("reward", reward);
    return {
      messages,
      output: traj.findLast(({ role, content }) => role === "assistant" && content).content,
      usage: { model: "gpt-4o" },
    };
  },
});
const Reward = createJudge("Reward", ({ run }) => ({
  score: run.artifacts.reward,
  metadata: {
    rationale: `The database ends in the ${run.artifacts.reward ? "right" : "wrong"} state.`,
  },
}));

describeEval(
  "airline",
  {
    harness,
    judges: [{ judge: Reward, threshold: 1 }, ToolCallJudge({ requireAll: false })],
    judgeThreshold: null,
    trials: Number(process.env.TRIALS ?? 4),
  },
  (it) => {
    it.for([...Array(50).keys()])("task %i", async (task, { run, trial }) => {
      const { traj, info } = find(task, trial);
      const expectedTools = info.task.actions.map(({ name, kwargs }) => ({
        name,
        arguments: kwargs,
      }));
      await run(traj[1].content, {
        metadata: { task, expectedTools: expectedTools.length > 0 ? expectedTools : null },
      });
    });
  },
);
