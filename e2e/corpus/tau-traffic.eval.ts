// Plays back tau-bench through a plain client loop, with a model and a user that answer from the data.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import {
  conversationHarness,
  createHarness,
  createJudgeHarness,
  describeEval,
  fromOpenAIMessages,
} from "vitest-evals";

const RUNS = JSON.parse(readFileSync(process.env.DATA, "utf8"));

async function complete(model, messages) {
  const reply = await fetch(`${process.env.URL}/v1/chat/completions`, {
    method: "POST",
    body: JSON.stringify({ model, messages }),
  });
  return (await reply.json()).choices[0].message;
}

function startChat(index) {
  const { traj } = RUNS[index];
  const messages = [traj[0]];
  return async (content) => {
    messages.push({ role: "user", content });
    while (true) {
      const answer = await complete(`agent ${index}`, messages);
      messages.push(answer);
      if (!answer.tool_calls) return answer.content;
      messages.push(traj[messages.length]);
    }
  };
}

const essence = (messages) =>
  messages.map(({ role, content, toolCalls }) => [
    role,
    content || null,
    toolCalls?.map(({ name, arguments: args, result }) => [name, args, result]),
  ]);
const shared = { httpReplay: "models", concurrency: 20 };

const loop = createHarness({
  name: "loop",
  async run({ input }) {
    const say = startChat(input);
    let output;
    for (const [at, { role, content }] of RUNS[input].traj.entries())
      if (role === "user" && at + 1 < RUNS[input].traj.length) output = await say(content);
    return { output };
  },
});
describeEval("traffic", { ...shared, harness: loop }, (it) => {
  it.for([...RUNS.keys()])("run %i", async (index, { run }) => {
    const { traj } = RUNS[index];
    const { session } = await run(index);
    const count = traj.length - Number(traj.at(-1).role === "user");

    expect(essence(session.messages).slice(0, count)).toEqual(
      essence(fromOpenAIMessages(traj)).slice(0, count),
    );
  });
});

const user = createJudgeHarness({
  run: async ({ system, prompt }) =>
    (await complete(`user ${/\d+$/.exec(system)}`, [{ role: "user", content: prompt }])).content,
});
const harness = conversationHarness({
  agent: ({ metadata }) => startChat(metadata.index),
  user,
  maxTurns: 40,
});
describeEval("conversation", { ...shared, harness }, (it) => {
  const ended = [...RUNS.keys()].filter((index) =>
    RUNS[index].traj.at(-1).content?.includes("###STOP###"),
  );
  it.for(ended)("talk %i", async (index, { run }) => {
    const { session } = await run({ user: `Customer ${index}` }, { metadata: { index } });

    expect(essence(session.messages)).toEqual(essence(fromOpenAIMessages(RUNS[index].traj)));
  });
});
